import type { BaseGame } from "./base-game.js";
import type { Engine } from "./engine.js";

/** The key under which games, rooms and objects keep the engine's state, where no attribute of a subclass can collide with it. */
export const STATE = Symbol("state");

/** The newest Game; `null` before the first. */
export let game: BaseGame | null = null;

let announce: ((newest: BaseGame) => void) | undefined;

/** Lets the package's entry keep `sge.game`, which has another type, in step. */
export function onNewGame(listener: (newest: BaseGame) => void): void {
  announce = listener;
}

/** Called by each new Game. */
export function setGame(newest: BaseGame): void {
  game = newest;
  announce?.(newest);
}

/** The newest Game's engine. `what` names the thing that needs it. */
export function engineFor(what: string): Engine {
  if (game === null) throw new Error(`${what} needs a Game: make one first.`);
  return game[STATE];
}
