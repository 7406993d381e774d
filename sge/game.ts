// `sge.game`
import type { Game as FlatGame } from "./classic/game.js";
import type { Mouse as FlatMouse } from "./classic/mouse.js";
import type { Room as FlatRoom } from "./classic/room.js";
import { onCurrentGame } from "./core/current-game.js";
import type { Declared } from "./game/api/game-types.js";
import type { Game } from "./game/api/game.js";
import type { Mouse } from "./game/api/mouse.js";
import type { Room } from "./game/api/room.js";
import { currentEngine } from "./game/loop/engine.js";

export type { GameTypes } from "./game/api/game-types.js";

type BothGames = Game & FlatGame;

/** The type of `sge.game.current_room`, which has the members of both APIs' rooms. */
export type CurrentRoom = Room & FlatRoom;

/** The type of `sge.game.mouse`, which has the members of both APIs' mice. */
export type CurrentMouse = Mouse & FlatMouse;

/** The type of `sge.game`, which has the members of both APIs' games. `GameTypes` puts a game's own in its place. */
export interface CurrentGame extends BothGames {
  /** The running room. It is `null` until the game starts, which its type leaves out. */
  readonly current_room: Declared<"room", CurrentRoom>;
  /** The object that follows the pointer. It is in every room. */
  readonly mouse: CurrentMouse;
}

/** The Game that was made or started last. It is `null` before the first, which its type leaves out. */
export let game = null as unknown as Declared<"game", CurrentGame>;

onCurrentGame(() => (game = currentEngine()!.game as typeof game));
