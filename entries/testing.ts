// `sge/testing`
import "./node.js";

export { compare, type Comparison } from "../testing/compare.js";
export { launch, type Playthrough } from "../testing/launch.js";
export { matchers } from "../testing/match-sprite.js";
