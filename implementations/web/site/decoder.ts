// The Worker that decodes sound.
import type { Decoding } from "../../../sge/core/devices.js";
import { decodeAudio } from "../../decode-audio.js";

addEventListener(
  "message",
  ({ data }: MessageEvent<Decoding>) => void decodeAudio(data, (warning) => console.warn(`sge: ${warning}`)),
);
