// Gets the binaries of node-canvas and @kmamal/sdl: their makers' own, or else, or with --from-source, ones built here
// against the system's libraries.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const LIBRARIES = `Building needs a C++ compiler, Python and these libraries:
  Debian, Ubuntu: apt-get install pkg-config libsdl2-dev libcairo2-dev libpango1.0-dev libgif-dev librsvg2-dev
  macOS:          brew install pkg-config sdl2 cairo pango giflib librsvg`;

/** Runs a command line in a folder, with the tools that npm gives a script. It throws the output of one that fails. */
function run(line, folder, env = {}) {
  const options = { cwd: folder, env: { ...process.env, ...env }, shell: true, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { status, stdout, stderr, error } = spawnSync(`npm exec -c "${line}"`, options);
  if (status !== 0) throw error ?? new Error(stdout + stderr);
  return stdout.trim();
}

function compileSdl(folder) {
  const [headers, libraries] = ["includedir", "libdir"].map((name) =>
    run(`pkg-config --variable=${name} sdl2`, folder),
  );
  fs.copyFileSync(fileURLToPath(new URL("sdl-compat.h", import.meta.url)), path.join(folder, "src/sdl-compat.h"));
  // make runs in build/; a relative path survives a checkout whose own path has spaces.
  const env = { SDL_INC: `${headers}/SDL2`, SDL_LIB: libraries, CXXFLAGS: "-include ../src/sdl-compat.h" };
  run("node-gyp rebuild -j max", folder, env);
  fs.cpSync(path.join(folder, "build/Release/sdl.node"), path.join(folder, "dist/sdl.node"));
}

const PACKAGES = {
  canvas: {
    download: (folder) => run("prebuild-install -r napi", folder),
    build: (folder) => run("node-gyp rebuild -j max", folder),
  },
  "@kmamal/sdl": {
    download: (folder) => run("npm run download-release", folder),
    build: compileSdl,
  },
};

const loads = (name) =>
  spawnSync(process.execPath, ["-e", "require(process.argv[1]); process.exit()", name]).status === 0;

/** Tries each way in turn until the package loads, and says whether it does. */
function provide(name, ways) {
  const folder = path.resolve("node_modules", name);
  if (!fs.existsSync(folder)) {
    console.error(`${name} is not installed: run \`npm install --include=optional\` first.`);
    return false;
  }
  const problems = [];
  for (const way of ways) {
    console.log(`${name}: trying to ${way} it.`);
    try {
      PACKAGES[name][way](folder);
      if (loads(name)) return true;
      problems.push(`After the ${way}, it does not load on this system.`);
    } catch (error) {
      problems.push(`The ${way} failed:\n${error.message.trim().split("\n").slice(-30).join("\n")}`);
    }
  }
  console.error(`${name} is not ready.\n${problems.join("\n")}\n${LIBRARIES}`);
  return false;
}

const ways = process.argv.includes("--from-source") ? ["build"] : ["download", "build"];
for (const name of Object.keys(PACKAGES)) {
  if (loads(name) || provide(name, ways)) console.log(`${name} is ready.`);
  else process.exitCode = 1;
}
