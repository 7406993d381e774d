import { onCurrentGame } from "../core/current-game.js";
import type { AnyGame } from "./api/any-game.js";
import { currentEngine } from "./loop/engine.js";

/** The current Game; `null` before the first. */
export let game: AnyGame | null = null;

const listeners: ((newest: AnyGame) => void)[] = [];

/** Lets the package's entry keep `sge.game` in step. */
export function onNewGame(listener: (newest: AnyGame) => void): void {
  listeners.push(listener);
}

onCurrentGame(() => {
  game = currentEngine()!.game as AnyGame;
  for (const listener of listeners) listener(game);
});
