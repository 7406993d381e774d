// The less usual sound files, made by their own encoders wherever there is one.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import * as sge from "sge";
import { expect, test, vi } from "vitest";
import { errorsWhenDamaged, folder, testWith, wav } from "../support.js";
import { listening } from "./speaker.js";

const { Music, Sound } = sge.snd;
const encoderTest = testWith("oggenc", "flac", "lame", "opusenc", "sox");
const RATE = 48000;

/** Half a second in some channels, of which `loud` have a tone. */
const tone = (channels = 1, loud = [0]) =>
  Array.from({ length: (channels * RATE) / 2 }, (_, i) =>
    loud.includes(i % channels) ? Math.round(9000 * Math.sin(Math.floor(i / channels) * 0.06)) : 0,
  );

/** Runs a command on `in.wav`, and gives the path of its last argument. */
function made(command, input = wav(tone(), RATE)) {
  const inside = folder({ "in.wav": input });
  const [program, ...args] = command.split(" ");
  execFileSync(program, args, { cwd: inside(), stdio: "pipe" });
  return inside(args.at(-1));
}

/** Both sides of a file, as they are heard. */
async function heard(file) {
  const { run, side, jobs } = await listening({ sampling_frequency: RATE });
  const sound = new Sound(file);
  sound.play();
  sound.stop();
  await vi.waitFor(
    () => jobs.forEach((job) => expect(job.progress[0] * job.channels).toBe(job.samples.length)),
    20_000,
  );
  sound.play();
  await run.step(Math.ceil(sound.length / 10) + 5);
  return [side(0), side(1)];
}

const loudness = (samples) => Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / (samples.length || 1));
const distance = (samples, wanted) => loudness(wanted.map((sample, i) => sample - (samples[i] ?? 0)));

for (const encoding of ["ms-adpcm", "ima-adpcm", "u-law", "a-law"]) {
  for (const channels of [1, 2]) {
    encoderTest(`${encoding} in ${channels} channels has the samples that SoX reads from it`, async () => {
      const file = made(`sox in.wav -e ${encoding} out.wav`, wav(tone(channels, [0]), RATE, channels));
      const raw = execFileSync("sox", [file, "-t", "s16", "-", "remix", "1"]);
      const wanted = Array.from({ length: RATE / 2 }, (_, i) => raw.readInt16LE(2 * i));
      const [left] = await heard(file);
      // Microsoft's decoder divides toward zero where SoX shifts, so their samples drift a little.
      expect(distance(left, wanted)).toBeLessThanOrEqual(encoding === "ms-adpcm" ? 40 : 0);
    });
  }
}

encoderTest("Opus plays from its first sample to its last", async () => {
  const file = made("opusenc --quiet in.wav out.opus");
  expect(new Sound(file).length).toBe(500);
  expect(distance((await heard(file))[0], tone())).toBeLessThan(500);
});

encoderTest("a chained Ogg plays every link", async () => {
  const links = [made("oggenc -Q in.wav -o a.ogg"), made("opusenc --quiet in.wav b.opus")];
  const file = folder({ "a.ogg": Buffer.concat(links.map((link) => fs.readFileSync(link))) })("a.ogg");
  expect(new Sound(file).length).toBe(1000);
  expect(distance((await heard(file))[0], [...tone(), ...tone()])).toBeLessThan(500);
});

for (const command of ["cp in.wav a.wav", "flac -s --channel-map=none in.wav -o a.flac", "oggenc -Q in.wav -o a.ogg"]) {
  encoderTest(`the left of 5.1 stays left after ${command}`, async () => {
    const [left, right] = await heard(made(command, wav(tone(6), RATE, 6)));
    expect(loudness(left)).toBeGreaterThan(2000);
    expect(loudness(right)).toBeLessThan(100);
  });
}

encoderTest("a header that is loose about the length is not believed", () => {
  const flac = fs.readFileSync(made("flac -s in.wav -o a.flac"));
  // An encoder that writes to a pipe leaves the count of samples at 0.
  flac.writeUInt32BE(0, 22);
  const mp3 = fs.readFileSync(made("lame --quiet -b 128 in.wav a.mp3"));
  const inside = folder({
    "a.flac": flac,
    "a.wav": wav(tone(), RATE).subarray(0, 44 + RATE / 2),
    "a.mp3": mp3.subarray(0, mp3.length / 2),
  });
  expect([new Sound(inside("a.flac")).length, new Sound(inside("a.wav")).length]).toEqual([500, 250]);
  expect(Math.abs(new Sound(inside("a.mp3")).length - 230)).toBeLessThan(30);
});

test("a WAV goes by its bits and channels, whatever its block size", () => {
  const bytes = wav(tone(2), RATE, 2);
  bytes.writeUInt16LE(2, 32);
  expect(new Sound(folder({ "a.wav": bytes })("a.wav")).length).toBe(500);
});

/** Samples that count up to ten again and again, at the rate at which `listening` plays. */
const COUNTING = Array.from({ length: 50 }, (_, i) => 100 * ((i % 10) + 1));

async function looped(file) {
  const { run, side, jobs } = await listening();
  new Music(file).play({ loops: null });
  await run.step();
  await vi.waitFor(() => jobs.forEach((job) => expect(job.progress[0]).toBe(50)), 20_000);
  await run.step(30);
  return side(0).filter(Boolean).slice(0, 12).join(" ").replaceAll("00", "");
}

test("a WAV's loop repeats after its intro", async () => {
  const chunk = Buffer.alloc(68);
  chunk.write("smpl");
  for (const [at, value] of [[4, 60], [36, 1], [52, 3], [56, 5]]) chunk.writeUInt32LE(value, at); // prettier-ignore
  const file = folder({ "a.wav": Buffer.concat([wav(COUNTING, 1000), chunk]) })("a.wav");
  expect(await looped(file)).toBe("1 2 3 4 5 6 4 5 6 4 5 6");
});

for (const tags of ["-T LOOPSTART=3 -T LOOPLENGTH=3", "-T loop_start=0.003 -T LOOPEND=0:00.006"]) {
  encoderTest(`the comments ${tags} make a loop`, async () => {
    expect(await looped(made(`flac -s ${tags} in.wav -o a.flac`, wav(COUNTING, 1000)))).toBe("1 2 3 4 5 6 4 5 6 4 5 6");
  });
}

/** A ProTracker module of one pattern, which holds a square wave on the left. */
function module() {
  const bytes = Buffer.alloc(1084 + 1024 + 32);
  bytes.writeUInt16BE(16, 42);
  bytes[45] = 64;
  bytes.writeUInt16BE(16, 48);
  bytes[950] = 1;
  bytes.write("M.K.", 1080);
  bytes.set([0x01, 0xac, 0x10, 0], 1084);
  return bytes.fill(100, 2108, 2124).fill(156, 2124);
}

test("tracker music plays its 64 rows of 120 ms", async () => {
  const file = folder({ "song.bin": module() })("song.bin");
  expect(Math.abs(new Music(file).length - 7680)).toBeLessThan(120);
  const [left, right] = await heard(file);
  expect(loudness(left)).toBeGreaterThan(Math.max(1000, 1.5 * loudness(right)));
});

test.each([
  ["MThd\0\0\0\x06", "MIDI"],
  ["FORM\0\0\0\0AIFF", "AIFF"],
  ["\0\0\0\x18ftypM4A ", "MP4 or M4A"],
])("a format that is not read is named (%#)", (start, name) => {
  const file = folder({ "a.ogg": start.padEnd(64, "\0") })("a.ogg");
  expect(() => new Sound(file)).toThrow(new RegExp(`it is ${name}.*convert it to Ogg Vorbis or WAV`));
});

for (const command of [
  "sox in.wav -e ms-adpcm a.wav",
  "sox in.wav -e ima-adpcm a.wav",
  "opusenc --quiet in.wav a.opus",
]) {
  encoderTest(`what ${command} makes, damaged, loads or is one of our own errors`, () => {
    const file = made(command, wav(tone().slice(0, 400), RATE));
    const clean = fs.readFileSync(file);
    const errors = errorsWhenDamaged(file, clean, { seed: 5, runs: 400 }, () => new Sound(file).length);
    expect(errors.length).toBeGreaterThan(10);
    expect(errors.filter((message) => !/": (the file is|its? )/.test(message))).toEqual([]);
  });
}

for (const command of ["oggenc -Q -q9 in.wav -o a.ogg", "opusenc --quiet --max-delay 100 in.wav a.opus"]) {
  encoderTest(`what ${command} makes has its length if it starts late, as a broadcast does`, () => {
    const file = made(command, wav([...tone(), ...tone(), ...tone(), ...tone()], RATE));
    const bytes = fs.readFileSync(file);
    for (let at = 0; at >= 0; at = bytes.indexOf("OggS", at + 4)) {
      const position = bytes.readBigInt64LE(at + 6);
      if (position > 0n) bytes.writeBigInt64LE(position + 480_000n, at + 6);
    }
    fs.writeFileSync(file, bytes);
    expect(new Music(file).length).toBe(2000);
  });
}

test.each([NaN, "1"])("a volume or a limit of %j is an error", (value) => {
  const file = folder({ "a.wav": wav([1]) })("a.wav");
  expect(() => new Sound(file, { volume: value })).toThrow("volume");
  expect(() => new Sound(file, { max_play: value })).toThrow("max_play");
});
