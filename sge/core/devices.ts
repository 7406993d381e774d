// The parts of an implementation that a running game needs.
import type { Pixels } from "./canvas.js";

/** A joystick's name and how many controls of each kind it has. */
export interface JoystickInfo {
  /** What the system calls it. */
  readonly name: string;
  /** How many axes it has. */
  readonly axes: number;
  /** How many hats it has. */
  readonly hats: number;
  /** How many trackballs it has. */
  readonly trackballs: number;
  /** How many buttons it has. */
  readonly buttons: number;
}

/** Something that happened, as plain data. Keys and buttons have SGE's names; positions are in the game's pixels. */
export type DeviceEvent =
  | { readonly type: "key_press"; readonly key: string; readonly char: string }
  | { readonly type: "key_release"; readonly key: string }
  | { readonly type: "locks"; readonly caps_lock: boolean; readonly num_lock: boolean; readonly mode: boolean }
  | { readonly type: "mouse_move" | "mouse_wheel"; readonly x: number; readonly y: number }
  | { readonly type: "mouse_press" | "mouse_release"; readonly button: string }
  | { readonly type: "joysticks"; readonly joysticks: readonly JoystickInfo[] }
  | { readonly type: "joystick_axis"; readonly joystick: number; readonly axis: number; readonly value: number }
  | {
      readonly type: "joystick_hat";
      readonly joystick: number;
      readonly hat: number;
      readonly x: number;
      readonly y: number;
    }
  | {
      readonly type: "joystick_ball";
      readonly joystick: number;
      readonly ball: number;
      readonly x: number;
      readonly y: number;
    }
  | { readonly type: "joystick_press" | "joystick_release"; readonly joystick: number; readonly button: number }
  | { readonly type: "keyboard_focus" | "mouse_focus"; readonly focused: boolean }
  | { readonly type: "resize"; readonly width: number; readonly height: number }
  | { readonly type: "fullscreen"; readonly fullscreen: boolean }
  | { readonly type: "quit" };

/** What a game asks of its window. */
export interface WindowSettings {
  /** The game's own width. */
  readonly width: number;
  /** The game's own height. */
  readonly height: number;
  /** The width of the window when it is not fullscreen. */
  readonly window_width: number;
  /** The height of the window when it is not fullscreen. */
  readonly window_height: number;
  /** Whether the window fills the screen. */
  readonly fullscreen: boolean;
  /** A fixed factor, or 0 to fit the window. */
  readonly scale: number;
  /** Whether the picture keeps its proportions. */
  readonly scale_proportional: boolean;
  /** Whether the picture is scaled by whole factors only. */
  readonly scale_integer: boolean;
  /** Whether the scaled picture is filtered. */
  readonly smooth: boolean;
  /** The text of the title bar. */
  readonly title: string;
  /** The window's icon, or `null` for the system's own. */
  readonly icon: Pixels | null;
  /** Whether the system's pointer shows. */
  readonly cursor: boolean;
  /** Whether the pointer is kept inside the window. */
  readonly grab: boolean;
  /** The pointer is hidden and held, and its position is not bounded by the window. */
  readonly relative: boolean;
}

/** An open window. */
export interface GameWindow {
  /** Called when a setting has changed. */
  configure(settings: WindowSettings): void;
  /** The events since the last call. */
  poll(): readonly DeviceEvent[];
  /** Shows an opaque picture of any size where the settings place the game. Its data is valid during the call only. */
  present(picture: Pixels): void;
  /** Puts the pointer at a position in the game. */
  move_pointer(x: number, y: number): void;
  /** Closes the window. */
  close(): void;
}

/** The screen and the input devices. */
export interface Display {
  /** Throws if it cannot show a window. */
  open(settings: WindowSettings): GameWindow;
  /** The sizes that fullscreen can have. */
  fullscreen_modes(): (readonly [number, number])[];
  /** Looks for joysticks anew. */
  joysticks(): readonly JoystickInfo[];
}

/** An open sound device. */
export interface AudioOutput {
  /** How many sample frames it has yet to play. */
  readonly queued: number;
  /** Queues interleaved samples, which are valid during the call only. */
  write(samples: Int16Array): void;
  /** Closes the device. */
  close(): void;
}

/** A compressed sound to decode, and shared memory to decode it into. */
export interface Decoding {
  /** The file's name, for error messages. */
  readonly name: string;
  /** How it is compressed. */
  readonly codec: "vorbis" | "opus" | "mp3" | "flac";
  /** The whole file. */
  readonly bytes: Uint8Array;
  /** Its sample frames a second. */
  readonly rate: number;
  /** 1 or 2; a file with more is mixed down to 2. */
  readonly channels: number;
  /** Where the interleaved samples go. */
  readonly samples: Int16Array;
  /** Its one number is how many sample frames are done. It must reach the full length, even after an error. */
  readonly progress: Int32Array;
}

/** Sound. */
export interface Audio {
  /** `null` means that the game runs silent. */
  open(frequency: number, channels: number): AudioOutput | null;
  /** Starts decoding in the background, so that it goes on while the game's thread is busy. */
  decode(job: Decoding): void;
  /** Whether a device may be opened later, so that decoding ahead is worth it. */
  readonly audible: boolean;
}

/** Time. */
export interface Clock {
  /** Counts the next `tick` from now. */
  restart(): void;
  /**
   * Blocks until `duration` milliseconds have passed since the last tick, and says how many did. `usual` is how long a
   * frame lasts at the game's own rate, which is longer where `delta_max` lets it run quicker; a virtual clock says that.
   */
  tick(duration: number, usual?: number): number;
  /** Runs a frame and then lets the host's other work run. `false` means that the user interrupted the program. */
  run_frame(frame: () => void): Promise<boolean>;
}

/** The devices of an implementation. */
export interface Devices {
  /** The screen and the input devices. */
  display: Display;
  /** The sound device and the decoders. */
  audio: Audio;
  /** What paces the frames. */
  clock: Clock;
}
