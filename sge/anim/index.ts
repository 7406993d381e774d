// `sge.anim`
export { Animator, type Flow } from "./animator.js";
