import { execFileSync } from "node:child_process";
import fs from "node:fs";
import * as sge from "sge";
import { expect, test, vi } from "vitest";
import { seededRandom } from "../../implementations/replay/random.js";
import { execute, folder, mutate, project, testWith, wav } from "../support.js";
import { listening } from "./speaker.js";

const { Music, Sound } = sge.snd;
const encoderTest = testWith("oggenc", "flac", "lame");
/** Two seconds of stereo, a different tone on each side. */
const TONES = Array.from({ length: 4 * 44100 }, (_, i) =>
  Math.round(9000 * Math.sin((i >> 1) * (i % 2 ? 0.11 : 0.06))),
);
const ENCODERS = {
  "a.ogg": ["oggenc", "-Q", "-q6", "-o", "a.ogg", "in.wav"],
  "a.flac": ["flac", "-s", "-o", "a.flac", "in.wav"],
  "a.mp3": ["lame", "--quiet", "-b", "192", "in.wav", "a.mp3"],
  "tagged.mp3": ["lame", "--quiet", "-V2", "--add-id3v2", "--tt", "Title", "in.wav", "tagged.mp3"],
};

function encoded(name) {
  const inside = folder({ "in.wav": wav(TONES, 44100, 2) });
  execFileSync(ENCODERS[name][0], ENCODERS[name].slice(1), { cwd: inside() });
  return inside(name);
}

for (const name of Object.keys(ENCODERS)) {
  encoderTest(`${name} has its length at once, and plays its samples`, async () => {
    const { run, side, jobs } = await listening({ sampling_frequency: 44100 });
    const sound = new Sound(encoded(name));
    expect(sound.length).toBe(2000);
    await vi.waitFor(() => expect(jobs[0].progress[0]).toBe(88200), 20_000);
    sound.play();
    await run.step(205);
    for (const channel of [0, 1]) {
      const heard = side(channel);
      const error = Math.sqrt(
        heard.reduce((sum, sample, i) => sum + (sample - TONES[2 * i + channel]) ** 2, 0) / 88200,
      );
      expect([heard.length, error <= (name === "a.flac" ? 0 : 400)]).toEqual([88200, true]);
    }
  });

  encoderTest(`${name}, cut short or damaged, is an error that names it`, () => {
    const [file, random] = [encoded(name), seededRandom(3)];
    const bytes = fs.readFileSync(file);
    // An MP3 that was cut is as good as any other, as it is in Python.
    for (const length of name.endsWith("mp3") ? [0, 3, 30] : [0, 3, 30, bytes.length >> 1]) {
      fs.writeFileSync(file, bytes.subarray(0, length));
      expect(() => new Music(file), `${length} bytes`).toThrow(
        new RegExp(`${name}": (the file is truncated|it is not a WAV)`),
      );
    }
    for (let i = 0; i < 200; i++) {
      fs.writeFileSync(file, Buffer.concat([mutate(bytes.subarray(0, 200), random), bytes.subarray(200)]));
      try {
        expect(new Music(file).length).toBeGreaterThanOrEqual(0);
      } catch (error) {
        expect(error.message).toMatch(new RegExp(`${name}": (the file is|its? )`));
      }
    }
  });
}

encoderTest("music starts without waiting for its decoder, and loses none of its beginning", async () => {
  const { run, side, jobs } = await listening({ sampling_frequency: 44100 });
  new Music(encoded("a.flac")).play();
  expect(jobs).toEqual([]);
  await run.step();
  await vi.waitFor(() => expect(jobs[0].progress[0]).toBe(88200), 20_000);
  await run.step(9);
  expect(side(0).filter(Boolean).slice(0, 3)).toEqual([TONES[2], TONES[4], TONES[6]]);
});

test.each([
  ["8 bits", 1, 1, [0x90, 0x70]],
  ["24 bits", 1, 3, [0, 0, 0x10, 0, 0, 0xf0]],
  ["32 bits", 1, 4, [0, 0, 0, 0x10, 0, 0, 0, 0xf0]],
  ["floats", 3, 4, new Uint8Array(Float32Array.of(0.125, -0.125).buffer)],
])("a WAV of %s plays, past a chunk of odd length", async (_, encoding, size, data) => {
  const header = wav(Array(data.length / 2).fill(0), 1000).subarray(0, 44);
  header.writeUInt16LE(encoding, 20);
  header.writeUInt16LE(size, 32);
  header.writeUInt16LE(8 * size, 34);
  const bytes = Buffer.concat([
    header.subarray(0, 36),
    Buffer.from("LIST\x01\0\0\0x\0"),
    header.subarray(36),
    Buffer.from(data),
  ]);
  const { run, side } = await listening();
  new Sound(folder({ "any.ogg": bytes })("any.ogg")).play();
  await run.step();
  expect(side(0)).toEqual([4096, -4096]);
});

test("a missing, foreign or truncated sound is an OSError that names it", () => {
  const inside = folder({ "text.wav": "hello", "cut.wav": wav([1, 2, 3]).subarray(0, 44) });
  for (const [name, cause] of Object.entries({
    "gone.wav": "no such file",
    "text.wav": "not a WAV",
    "cut.wav": "truncated",
  })) {
    expect(() => new Sound(inside(name))).toThrow(sge.OSError);
    expect(() => new Music(inside(name))).toThrow(new RegExp(`${name}.*${cause}`));
  }
});

testWith("@kmamal/sdl")("without a sound card a game runs silent, with one warning", async () => {
  const game = `import * as sge from "sge";
    import { sdl } from "sge/implementations/sdl";
    sge.use_implementation({ audio: sdl.audio });
    const game = new sge.dsp.Game(8, 8);
    let frames = 0;
    game.event_step = () => (++frames < 9 ? new sge.snd.Sound("a.wav").play() : game.end());
    game.start_room = new sge.dsp.Room();
    await game.start();
    console.log(frames);`;
  const inside = project({ "game.js": game, "a.wav": wav([1]) });
  const env = { SDL_AUDIODRIVER: "disk", SDL_DISKAUDIOFILE: inside("no/such/folder") };
  const { stdout, stderr } = await execute(process.execPath, ["game.js"], { cwd: inside(), env });
  expect([stdout, stderr.match(/runs silent/g)]).toEqual(["9\n", ["runs silent"]]);
});
