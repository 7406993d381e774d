#!/usr/bin/env bash
# Builds node-canvas and @kmamal/sdl from source against the system's libraries. On Debian or Ubuntu, first:
#   apt-get install pkg-config libsdl2-dev libcairo2-dev libpango1.0-dev libgif-dev librsvg2-dev
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD

loads() { node -e 'require(process.argv[1]); process.exit()' "$1" 2>/dev/null; }
compile() { npm exec -c 'node-gyp rebuild -j max' >build.log 2>&1 || { cat build.log; exit 1; }; }

loads canvas || (cd node_modules/canvas && compile)
loads @kmamal/sdl || (
  cd node_modules/@kmamal/sdl
  cp "$root/scripts/sdl-compat.h" src/
  SDL_INC="$(pkg-config --variable=includedir sdl2)/SDL2"
  SDL_LIB="$(pkg-config --variable=libdir sdl2)"
  # make runs in build/; a relative path survives a checkout whose own path has spaces.
  export SDL_INC SDL_LIB CXXFLAGS="-include ../src/sdl-compat.h"
  compile
  mkdir -p dist && cp build/Release/sdl.node dist/
)
loads canvas && loads @kmamal/sdl && echo "node-canvas and @kmamal/sdl are built."
