// The measurements that are not rates. Each gives a sentence; probes.js has the parts that run in a process of their own.
import path from "node:path";
import { FONT, outputOf, PYTHON, quantile, resultOf, show } from "./processes.js";

const probe = (name, folder) =>
  resultOf([process.execPath, "--expose-gc", "probes.js", name, folder, FONT], { peer: name === "png" });

const FIRST_PNG = `const sprite = new (await import("sge")).gfx.Sprite({ width: 64, height: 64 });
sprite.draw_circle(32, 32, 20, { fill: "red" });
sprite.save(process.argv[1]);`;
const FIRST_PNG_IN_PYTHON = `import sge, sys
sge.dsp.Game(64, 64)
sprite = sge.gfx.Sprite(width=64, height=64)
sprite.draw_circle(32, 32, 20, fill=sge.gfx.Color("red"))
sprite.save(sys.argv[1])`;

function startUp(folder) {
  const commands = [
    [process.execPath, "--input-type=module", "-e", FIRST_PNG, path.join(folder, "first.png")],
    [process.execPath, "-e", "0"],
    [PYTHON, "-c", FIRST_PNG_IN_PYTHON, path.join(folder, "first.png")],
  ];
  const time = (command, i) => {
    const start = performance.now();
    return outputOf(command, { peer: i > 0 }) === null ? NaN : performance.now() - start;
  };
  const rounds = Array.from({ length: 15 }, () => commands.map(time));
  const [own, empty, python] = commands.map((_, i) =>
    quantile(
      rounds.map((round) => round[i]),
      0.5,
    ),
  );
  return `${show(own)} ms to a first saved PNG: ${show(own / empty)}× an empty Node, ${show(own / python)}× the Python SGE.`;
}

/** By name. Each takes the folder of the images. */
export const BUDGETS = {
  "start-up": startUp,
  "png-size"(folder) {
    const { sheet, screen, reel } = probe("png", folder);
    return `a sheet, a screen and a reel take ${[sheet, screen, reel].map(show).join("×, ")}× the bytes of node-canvas's.`;
  },
  "many-sprites"(folder) {
    const { megabytes } = probe("sprites", folder);
    return `100,000 sprites of 64×64, made, drawn on and dropped in one loop, peak at ${show(megabytes)} MB.`;
  },
  "steady-frame"(folder) {
    const { bytes, spread } = probe("steady", folder);
    return `objects-2000 allocates ${show(bytes / 1024)} KB a frame, and its 99th percentile is ${show(spread)}× its median.`;
  },
  "long-play"(folder) {
    const { held, gems } = probe("platformer", folder);
    return `the platformer holds ${held.map(show).join(", ")} MB after each 20,000 frames, in which ${gems} gems burst into sparks.`;
  },
  density(folder) {
    return `20,000 colliding objects cost ${show(probe("density", folder).ratio)}× what 2,000 do at the same density.`;
  },
  batch(folder) {
    const { plain, styled } = probe("batch", folder);
    return `10,000 draws in a batch take ${show(styled)}× the time of draw_styled for each, and ${show(plain)}× that of draw_sprite.`;
  },
  "huge-update"(folder) {
    const { ratio } = probe("update", folder);
    return `an Animator's update by 10^15 seconds takes ${show(ratio)}× the time of one by a sixtieth.`;
  },
  "long-recording"(folder) {
    const peaks = [300, 3000].map((frames) => {
      const report = `data:text/javascript,import { peakMegabytes } from "${new URL("processes.js", import.meta.url)}"; process.on("exit", () => console.log(peakMegabytes()));`;
      const record = [
        "record",
        "../examples/games/platformer.ts",
        "--frames",
        frames,
        "-o",
        path.join(folder, "long.gif"),
      ];
      return resultOf([process.execPath, "--import", report, "../dist/cli.js", ...record]);
    });
    return `recording 300 frames peaks at ${show(peaks[0])} MB, and 3,000 at ${show(peaks[1])} MB.`;
  },
};
