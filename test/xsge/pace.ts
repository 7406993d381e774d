import * as sge from "sge";
import { folder, started } from "../support.js";

/** Launches a game with delta timing, each of whose frames lasts `pace` of the frames that it is written for. */
export function atPace(pace, objects) {
  const game = new sge.dsp.Game(64, 48, { fps: 50, delta: true });
  game.start_room = new sge.dsp.Room(objects);
  const script = JSON.stringify({ version: 1, times: Array(1000).fill(20 * pace) });
  return started(game, { input: folder({ "input.json": script })("input.json") });
}
