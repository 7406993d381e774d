import type { Script } from "node:vm";
import type { Clock } from "../../sge/core/devices.js";
import { builtin } from "../node/builtin.js";
import { Pacer } from "../pacer.js";

const FRAME = Symbol.for("sge.frame");
/** What shells expect of a program that Ctrl-C ended. */
const INTERRUPTED_STATUS = 130;

/**
 * Real time. A signal's listener cannot run while a handler blocks in its own loop, so each frame runs as a `vm` script,
 * which Ctrl-C does interrupt.
 */
export class RealClock extends Pacer implements Clock {
  #script: Script | undefined;

  async run_frame(frame: () => void): Promise<boolean> {
    let interrupted = false;
    const onInterrupt = (): boolean => (interrupted = true);
    process.on("SIGINT", onInterrupt);
    try {
      Reflect.set(globalThis, FRAME, frame);
      this.#script ??= new (builtin("vm").Script)('globalThis[Symbol.for("sge.frame")]()', { filename: "sge:frame" });
      this.#script.runInThisContext({ breakOnSigint: true, displayErrors: false });
      await new Promise(setImmediate);
    } catch (error) {
      if ((error as NodeJS.ErrnoException | null)?.code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
      interrupted = true;
    } finally {
      process.off("SIGINT", onInterrupt);
    }
    if (interrupted) process.exitCode = INTERRUPTED_STATUS;
    return !interrupted;
  }
}
