// `sge/testing`
import "./node.js";

export { compare, type AnySprite, type CompareOptions, type Comparison, type Region } from "../testing/compare.js";
export { launch, type Launchable, type LaunchOptions, type Playthrough } from "../testing/launch.js";
export { matchers } from "../testing/match-sprite.js";
