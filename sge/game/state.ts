/** The key under which the public classes keep the engine's state, so that a subclass may use any name. */
export const STATE = Symbol("state");
