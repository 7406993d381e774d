// Makes the sounds and images in this folder: `node examples/games/data/make.js`, after a build.
import fs from "node:fs";
import * as sge from "sge";

const RATE = 11025;
const here = (name) => new URL(name, import.meta.url);

/** An 8-bit WAV of square-wave notes, each `[hertz, seconds]`, that die away. */
function saveTune(name, notes) {
  const samples = notes.flatMap(([hertz, seconds]) => {
    const length = 2 * Math.round((RATE * seconds) / 2);
    return Array.from(
      { length },
      (_, i) => 128 + Math.round((((i * hertz) / RATE) % 1 < 0.5 ? 30 : -30) * (1 - i / length)),
    );
  });
  const header = Buffer.from("RIFF....WAVEfmt ....................data....");
  const fields = { 4: 36 + samples.length, 16: 16, 20: 0x10001, 24: RATE, 28: RATE, 32: 0x80001, 40: samples.length };
  for (const [at, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(at));
  fs.writeFileSync(here(name), Buffer.concat([header, Buffer.from(samples)]));
}

saveTune("sounds/bounce.wav", [[440, 0.07]]);
saveTune("sounds/score.wav", [[660, 0.08], [880, 0.16]]); // prettier-ignore
saveTune(
  "music/theme.wav",
  [131, 196, 165, 196, 110, 165, 147, 196].map((hertz) => [hertz, 0.25]),
);

// One sprite for each naming rule, and a tileset.
const gem = new sge.gfx.Sprite({ width: 16, height: 16 });
[7, 5, 2, 5].forEach((reach, frame) => {
  if (frame > 0) gem.append_frame();
  gem.draw_polygon([[8, 0], [8 + reach, 8], [8, 15], [8 - reach, 8]], { fill: "#ffd23f", outline: "#b8452f", frame }); // prettier-ignore
});
gem.save(here("images/gem-strip4.png"));

[0, 1].forEach((frame) => {
  const bird = new sge.gfx.Sprite({ width: 20, height: 12 });
  bird.draw_polyline([[0, 10 * frame], [10, 6], [19, 10 * frame]], "#23213a", 2); // prettier-ignore
  bird.save(here(`images/bird_${frame}.png`));
});

// This one has no alpha, so its top-right pixel is its colour key.
const cloud = new sge.gfx.Sprite({ width: 96, height: 48 });
cloud.draw_rectangle(0, 0, 96, 48, { fill: "fuchsia" });
for (const [x, y, radius] of [[22, 30, 10], [38, 24, 14], [56, 29, 11]]) cloud.draw_circle(x, y, radius, { fill: "white" }); // prettier-ignore
cloud.save(here("images/cloud.gif"));

const tiles = new sge.gfx.Sprite({ width: 34, height: 16 });
["#2fa37b", "#8a5a3b"].forEach((fill, i) =>
  tiles.draw_rectangle(18 * i, 0, 16, 16, { fill, outline: i ? "#6b4329" : "#1d7b5a" }),
);
tiles.save(here("images/tiles.png"));
