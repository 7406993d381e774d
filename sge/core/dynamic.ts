/** A value whose type is known only when the program runs, as in Python. The compiler checks nothing about it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- This is the project's one `any`.
export type Dynamic = any;
