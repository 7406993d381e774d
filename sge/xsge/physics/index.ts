// `sge/xsge/physics`
export { Collider, type MoveArguments, type MoveOptions } from "./collider.js";
export { NDIG } from "./geometry.js";
export { MobileColliderWall, MobileWall } from "./mobile-wall.js";
export {
  Slope,
  SlopeBottomLeft,
  SlopeBottomRight,
  SlopeTopLeft,
  SlopeTopRight,
  Solid,
  SolidBottom,
  SolidLeft,
  SolidRight,
  SolidTop,
  Wall,
} from "./walls.js";
