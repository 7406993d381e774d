/**
 * Tells the compiler which classes a game uses, so that `sge.game` and `current_room` have their attributes:
 *
 * ```ts
 * declare module "sge" {
 *   interface GameTypes { game: MyGame; room: Level }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- A game adds the members.
export interface GameTypes {}

/** The type that a game has declared in `GameTypes`, or else `Fallback`. */
export type Declared<Name extends string, Fallback> = Name extends keyof GameTypes ? GameTypes[Name] : Fallback;
