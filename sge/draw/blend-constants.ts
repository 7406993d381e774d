// The public names among the blend modes, for each entry of the package to pass on.
export {
  BLEND_NORMAL,
  BLEND_RGB_ADD,
  BLEND_RGB_MAXIMUM,
  BLEND_RGB_MINIMUM,
  BLEND_RGB_MULTIPLY,
  BLEND_RGB_SCREEN,
  BLEND_RGB_SUBTRACT,
  BLEND_RGBA_ADD,
  BLEND_RGBA_MAXIMUM,
  BLEND_RGBA_MINIMUM,
  BLEND_RGBA_MULTIPLY,
  BLEND_RGBA_SCREEN,
  BLEND_RGBA_SUBTRACT,
  type BlendMode,
  type BlendModeLike,
} from "./blend-mode.js";
