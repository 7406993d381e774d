// Ogg files of Vorbis, Opus or FLAC. One may be a chain of links, each with a format of its own, as joined files are.
import { concat, latin1, need, viewOf } from "../core/bytes.js";
import { flacFormat, MAX_FLAC_BLOCK } from "./flac.js";
import { damaged, UnsupportedFormat, type SoundInfo } from "./format.js";
import { loopOfComments } from "./loop.js";

// The offsets of fields in a page's header.
const [FLAGS, POSITION, SERIAL, SEGMENT_COUNT, SEGMENTS] = [5, 6, 14, 26, 27];
const [FIRST_PAGE, LAST_PAGE] = [2, 4];
/** Opus is always decoded at this rate. */
const OPUS_RATE = 48000;

/** What the first packet of a stream says. */
interface Format {
  readonly codec: "vorbis" | "opus" | "flac";
  readonly rate: number;
  readonly channels: number;
  /** The sample frames at the start that only warm the decoder up. */
  readonly skipped: number;
  /** Where the comments start in the second packet. */
  readonly commentsAt: number;
  /** The most sample frames in a packet. */
  readonly longestPacket: number;
  /** The position at which the stream starts, given the packets of its first page of sound and that page's position. */
  start(packets: readonly Uint8Array[], position: number): number;
}

/** One stream of sound in a chain. */
export interface OggLink extends Pick<Format, "codec" | "rate" | "channels"> {
  /** Its pages, without those of other streams, such as video. */
  readonly pages: readonly Uint8Array[];
  readonly frames: number;
  readonly comments: Uint8Array;
}

/** The packets of some pages of one stream, each with the page that it ends on. */
export function* packetsOf(pages: readonly Uint8Array[]): Generator<{ packet: Uint8Array; page: Uint8Array }, void> {
  let parts: Uint8Array[] = [];
  for (const page of pages) {
    let start = SEGMENTS + page[SEGMENT_COUNT];
    let end = start;
    for (const length of page.subarray(SEGMENTS, start)) {
      end += length;
      if (length === 255) continue;
      const last = page.subarray(start, end);
      yield { packet: parts.length === 0 ? last : concat([...parts, last]), page };
      [parts, start] = [[], end];
    }
    if (start < end) parts.push(page.subarray(start, end));
  }
}

function vorbisFormat(header: Uint8Array): Format {
  need(header, 30);
  const sizes = [header[28] & 15, header[28] >> 4].map((exponent) => 2 ** exponent);
  const start = (packets: readonly Uint8Array[], position: number): number => {
    // Odd packets are headers. Every encoder in use says in the next bit whether a packet's block is long.
    const blocks = packets.filter((packet) => (packet[0] & 1) === 0).map((packet) => sizes[(packet[0] >> 1) & 1]);
    if (position <= ((blocks.length - 1) * sizes[1]) / 2) return 0;
    return position - blocks.slice(1).reduce((sum, size, i) => sum + (blocks[i] + size) / 4, 0);
  };
  const [channels, rate] = [header[11], viewOf(header).getUint32(12, true)];
  return { codec: "vorbis", rate, channels, skipped: 0, commentsAt: 7, longestPacket: 4096, start };
}

/** The sample frames in an Opus packet, by section 3.1 of RFC 6716. */
function opusFrames(packet: Uint8Array): number {
  const kind = packet[0] >> 3;
  const size = kind < 12 ? [480, 960, 1920, 2880][kind & 3] : kind < 16 ? 480 << (kind & 1) : 120 << (kind & 3);
  return size * [1, 2, 2, packet[1] & 63][packet[0] & 3];
}

function opusFormat(header: Uint8Array): Format {
  need(header, 19);
  const start = (packets: readonly Uint8Array[], position: number): number =>
    Math.max(0, position - packets.slice(2).reduce((sum, packet) => sum + opusFrames(packet), 0));
  const [channels, skipped] = [header[9], viewOf(header).getUint16(10, true)];
  return { codec: "opus", rate: OPUS_RATE, channels, skipped, commentsAt: 8, longestPacket: 5760, start };
}

/** The format of the stream that a page starts; `null` if it is no sound that we read. */
function formatOf(page: Uint8Array): Format | null {
  const header = page.subarray(SEGMENTS + page[SEGMENT_COUNT]);
  const name = latin1(header, 0, 8);
  if (name.startsWith("\x01vorbis")) return vorbisFormat(header);
  if (name === "OpusHead") return opusFormat(header);
  if (!name.startsWith("\x7fFLAC")) return null;
  const { rate, channels } = flacFormat(header, 17);
  return { codec: "flac", rate, channels, skipped: 0, commentsAt: 4, longestPacket: MAX_FLAC_BLOCK, start: () => 0 };
}

function positionOf(page: Uint8Array): number {
  return Number(viewOf(page).getBigInt64(POSITION, true));
}

function linkOf(format: Format, pages: readonly Uint8Array[]): OggLink {
  const { codec, rate, channels } = format;
  if (rate === 0 || channels === 0) throw damaged("a bad header");
  // A recording of a broadcast, or a cut, starts at some later position than 0.
  const firstSound = pages.findIndex((page) => positionOf(page) > 0);
  const packets = Array.from(packetsOf(pages.slice(0, firstSound + 1)), ({ packet }) => packet);
  const start = firstSound < 0 ? 0 : format.start(packets, positionOf(pages[firstSound]));
  const end = pages.reduce((latest, page) => Math.max(latest, positionOf(page)), 0);
  const frames = Math.max(0, end - start - format.skipped);
  if (frames > format.longestPacket * pages.reduce((count, page) => count + page[SEGMENT_COUNT], 0))
    throw damaged("it claims more sound than it holds");
  return {
    codec,
    rate,
    channels,
    pages,
    frames,
    comments: packets.at(1)?.subarray(format.commentsAt) ?? new Uint8Array(),
  };
}

/** The pages of a file. Whatever follows the last page of a stream, and is no page, is a tag or the like. */
function* pagesOf(bytes: Uint8Array): Generator<Uint8Array, void> {
  for (let at = 0, ended = false; at < bytes.length;) {
    if (latin1(bytes, at, 4) !== "OggS") {
      if (ended || latin1(bytes, at, 3) === "TAG") return;
      need(bytes, at + SEGMENTS);
      throw damaged("a bad page");
    }
    need(bytes, at + SEGMENTS);
    const body = at + SEGMENTS + bytes[at + SEGMENT_COUNT];
    const end = bytes.subarray(at + SEGMENTS, body).reduce((sum, length) => sum + length, body);
    need(bytes, end);
    yield bytes.subarray(at, end);
    [ended, at] = [(bytes[at + FLAGS] & LAST_PAGE) !== 0, end];
  }
}

/** The links of a file that have sound in them. */
export function oggLinks(bytes: Uint8Array): OggLink[] {
  const streams: { format: Format; serial: number; pages: Uint8Array[] }[] = [];
  // A link starts with the first pages of all its streams, and we play the first of those that is sound.
  let hasChosen = false;
  for (const page of pagesOf(bytes)) {
    const serial = viewOf(page).getUint32(SERIAL);
    if ((page[FLAGS] & FIRST_PAGE) === 0) {
      hasChosen = false;
      if (streams.at(-1)?.serial === serial) streams.at(-1)!.pages.push(page);
    } else if (!hasChosen) {
      const format = formatOf(page);
      if (format !== null) streams.push({ format, serial, pages: [page] });
      hasChosen = format !== null;
    }
  }
  if (streams.length === 0)
    throw new UnsupportedFormat("it is an Ogg file of Speex, video or another codec; convert it to Ogg Vorbis.");
  return streams.map(({ format, pages }) => linkOf(format, pages)).filter((link) => link.frames > 0);
}

/** The sample frames that a link takes at some rate. */
export function framesAt(link: OggLink, rate: number): number {
  return Math.round((link.frames * rate) / link.rate);
}

/** Reads an Ogg file's headers. A chain has the rate of its first link, and that link's loop. */
export function inspectOgg(bytes: Uint8Array): SoundInfo {
  const links = oggLinks(bytes);
  if (links.length === 0) throw new Error("it has no sound in it.");
  const { codec, rate, comments } = links[0];
  const frames = links.reduce((sum, link) => sum + framesAt(link, rate), 0);
  const channels = links.some((link) => link.channels > 1) ? 2 : 1;
  return { rate, channels, frames, loop: loopOfComments(comments, rate, frames), source: { codec, bytes } };
}
