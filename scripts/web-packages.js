// What the library asks of `host.packages`, to load or to read, and so what a browser must be able to get.

const arimo = (face) => `@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`;

/** By the export of `#web-packages` that holds them. */
export const WEB_PACKAGES = {
  IMAGE_PACKAGES: {
    load: ["gifenc", "jpeg-js", "jsonc-parser", "@rgrove/parse-xml"],
    read: ["@cwasm/jpeg-turbo/jpeg-turbo.wasm", "@cwasm/webp/webp.wasm"],
  },
  TEXT_PACKAGES: {
    load: ["bidi-js", "linebreak"],
    read: [
      "#freetype.wasm",
      "harfbuzzjs/dist/harfbuzz.wasm",
      "@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf",
      ...["400Regular", "400Regular_Italic", "700Bold", "700Bold_Italic"].map(arimo),
    ],
  },
  GAME_PACKAGES: {
    load: ["#openmpt", "fflate", "fzstd"],
    read: ["400Regular", "700Bold"].map((face) => `@expo-google-fonts/roboto/Roboto_${face}.ttf`),
  },
};
