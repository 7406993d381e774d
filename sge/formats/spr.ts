import { nameClass } from "../core/classes.js";
import { messageOf, withFile } from "../core/errors.js";
import { splitPath } from "../core/paths.js";
import { path } from "../core/readers.js";
import { nullable, required, signature, type Call } from "../core/signature.js";
import { readText } from "../core/text-file.js";
import type { AnyObject } from "../game/api/any-object.js";
import { Object as DspObject } from "../game/api/object.js";
import { currentEngine } from "../game/loop/engine.js";
import { STATE } from "../game/state.js";
import { Sprite } from "../sprite/sprite.js";
import { findLinkedFile } from "./linked-file.js";
import { parseSpr, type Settings } from "./spr-parser.js";

/** Every argument of `load_spr`, by name. */
export interface LoadSprArguments {
  /** The `.spr` file. */
  path: string | URL;
  /** The folder from which the file's image is looked for. Default: `null`, which is the file's own folder. */
  directory?: string | URL | null;
}

const LOAD = signature<LoadSprArguments>("load_spr")(required("path", path), nullable("directory", path));

function loadSprite({ IMAGE, FRAMES, FRAMERATE, TRANSCOLOR }: Settings, directory: string): Sprite {
  const image = findLinkedFile(directory, IMAGE.value);
  if (image === null)
    throw new Error(`line ${IMAGE.line}: there is no image "${IMAGE.value}" in "${directory || "."}".`);
  const [columns, rows] = FRAMES?.value ?? [1, 1];
  try {
    // The rate is in 1024ths of a frame a millisecond.
    return Sprite.from_grid(image, columns, rows, {
      transparent: TRANSCOLOR?.value ?? true,
      fps: ((FRAMERATE?.value[0] ?? 0) * 1000) / 1024,
    });
  } catch (cause) {
    const { line } = /^Cannot split|frames/.test(messageOf(cause)) && FRAMES ? FRAMES : IMAGE;
    throw new Error(`line ${line}: ${messageOf(cause)}`, { cause });
  }
}

/** What a .spr file describes. All objects made from it share its sprite, and so its masks. */
export class SpriteDefinition {
  static {
    nameClass(this, "SpriteDefinition");
  }

  /** The sprite, with the file's colour key as its `transparent` and the file's rate as its `fps`. */
  readonly sprite: Sprite;
  /** The number of columns that the image was cut into. */
  readonly columns: number;
  /** The number of rows that the image was cut into. */
  readonly rows: number;
  /** The layer that its objects are drawn on. Lower is in front, so their `z` is the negative of this. */
  readonly draw_layer: number;
  /** The layer that its objects are on, from 0 to 31; with `null` they collide with nothing. */
  readonly collision_layer: number | null;
  /** The layers whose objects they hit. */
  readonly hit_layers: readonly number[];
  /** Whether they collide by their visible pixels, and not by their boxes. */
  readonly bitmask: boolean;

  /** @internal */
  constructor(settings: Settings, directory: string) {
    this.sprite = loadSprite(settings, directory);
    [this.columns, this.rows] = settings.FRAMES?.value ?? [1, 1];
    this.draw_layer = settings.DRAWLAYER?.value[0] ?? 0;
    this.collision_layer = settings.COLLAYER?.value[0] ?? null;
    this.hit_layers = [...new Set(settings.COLLAYER?.value.slice(1))];
    this.bitmask = settings.BITMASK !== undefined;
  }

  /** Makes a `dsp.Object`, or an instance of `kind`, as the file says. If a room is running, it is added to that. */
  create(x: number, y: number): DspObject;
  create<Made extends AnyObject>(x: number, y: number, kind: new (x: number, y: number) => Made): Made;
  create(x: number, y: number, kind: new (x: number, y: number) => AnyObject = DspObject): AnyObject {
    const made = this.apply(new kind(x, y));
    const engine = currentEngine();
    if (engine?.running) engine.room?.add(made);
    return made;
  }

  /** Gives an existing object of either API the file's sprite, box, rate, depth and way of colliding. */
  apply<Made extends AnyObject>(object: Made): Made {
    const body = object[STATE];
    const hit = this.hit_layers.reduce((bits, layer) => bits | (1 << layer), 0);
    body.layers = { own: 1 << (this.collision_layer ?? 0), hit };
    body.tangible = this.collision_layer !== null;
    body.show(this.sprite, null);
    object.z = 0 - this.draw_layer;
    object.collision_precise = this.bitmask;
    object.bbox_x = object.bbox_y = object.bbox_width = object.bbox_height = object.image_fps = null;
    return object;
  }
}

/** Loads a SpriteLoader file. Its image is looked for from `directory`, by default the file's own. */
export function load_spr(path: string | URL, directory?: string | URL | null): SpriteDefinition;
export function load_spr(...args: Call<typeof LOAD>): SpriteDefinition;
export function load_spr(...args: unknown[]): SpriteDefinition {
  const { path: file, directory } = LOAD.read(args);
  return withFile(
    "load",
    file,
    () => new SpriteDefinition(parseSpr(readText(file)), directory ?? splitPath(file).directory),
  );
}
