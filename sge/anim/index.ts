// `sge.anim`
export { Animator } from "./animator.js";
export type { AnimationOptions, AnimatorOptions, Flow, FrameDetails, PlayOptions } from "./animator.js";
