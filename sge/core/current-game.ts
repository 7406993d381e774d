// The one current game. Sprites, sound and input work without a game, so they see only this much of it.

/** What the layers below the engine need to know of a game. The engine implements it. */
export interface GameContext {
  /** The game's frames a second. */
  readonly fps: number;
  /** How images are scaled; `null` repeats or drops pixels. */
  readonly scaleMethod: "smooth" | "scale2x" | null;
}

/** Stands in until the first Game is made. */
export const NO_GAME: GameContext = { fps: 60, scaleMethod: null };

/** The game that was made or started last. */
export let currentGame: GameContext = NO_GAME;

let listener: (() => void) | undefined;

/** Makes a game the current one, together with everything that `perGame` keeps for it. */
export function setCurrentGame(game: GameContext): void {
  currentGame = game;
  listener?.();
}

/** Sets the one function that hears of each change, which keeps `sge.game` in step. */
export function onCurrentGame(changed: () => void): void {
  listener = changed;
}

/**
 * State that each game has its own of, such as its sound. The result gives a game's state, by default the current
 * game's, and calls `make` the first time that it is asked about that game.
 */
export function perGame<State>(make: () => State): (game?: GameContext) => State {
  const states = new WeakMap<GameContext, State>();
  return (game = currentGame) => {
    let state = states.get(game);
    if (state === undefined) states.set(game, (state = make()));
    return state;
  };
}
