import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { bases, class_defaults, resolutionOrder } from "../../sge/core/classes.js";

/** Four classes on one root, each of which logs its turn. */
function diamond() {
  class Root extends bases() {
    log = ["Root"];
    visit() {
      return ["Root"];
    }
    get label() {
      return "Root";
    }
    static describe() {
      return ["Root"];
    }
  }
  const side = (name) =>
    ({
      [name]: class extends Root {
        #secret = name;
        constructor(...args) {
          super(...args);
          this.log.push(name);
        }
        visit() {
          return [this.#secret, ...super.visit()];
        }
        get label() {
          return name + super.label;
        }
        static describe() {
          return [name, ...super.describe()];
        }
      },
    })[name];
  const [A, B, C, D] = [..."ABCD"].map(side);
  return { Root, A, B, C, D };
}

describe("several bases", () => {
  test("a diamond of four runs in the order given, both ways, and leaves the bases as they were", () => {
    const { A, B, C, D } = diamond();
    class Forward extends bases(A, B, C, D) {}
    class Backward extends bases(D, C, B, A) {}
    expect(new Forward().visit()).toEqual(["A", "B", "C", "D", "Root"]);
    expect(new Backward().visit()).toEqual(["D", "C", "B", "A", "Root"]);
    expect([new Forward().log.join(""), new Backward().log.join("")]).toEqual(["RootDCBA", "RootABCD"]);
    expect([new Forward().label, new Backward().label]).toEqual(["ABCDRoot", "DCBARoot"]);
    expect([Forward.describe().join(""), Backward.describe().join("")]).toEqual(["ABCDRoot", "DCBARoot"]);
    expect([new B().visit(), new B().log, B.describe()]).toEqual([
      ["B", "Root"],
      ["Root", "B"],
      ["B", "Root"],
    ]);
  });

  test("a named ancestor goes on from its place in the instance's order", () => {
    const { Root, A, B, C, D } = diamond();
    class Forward extends bases(A, B, C, D) {}
    class Backward extends bases(D, C, B, A) {}
    expect(C.prototype.visit.call(new Forward())).toEqual(["C", "D", "Root"]);
    expect(C.prototype.visit.call(new Backward())).toEqual(["C", "B", "A", "Root"]);
    expect(Root.prototype.visit.call(new Forward())).toEqual(["Root"]);
  });

  test("instanceof knows every base, and no other class", () => {
    const { Root, A, B, C, D } = diamond();
    class SubA extends A {}
    class Mixed extends bases(A, B, C) {}
    const kinds = [Mixed, A, B, C, Root, D, SubA];
    expect(kinds.map((kind) => new Mixed() instanceof kind)).toEqual([true, true, true, true, true, false, false]);
    expect(kinds.map((kind) => new SubA() instanceof kind)).toEqual([false, true, false, false, true, false, true]);
    for (const value of [null, undefined, 1, "A", {}, A, SubA, A.prototype]) expect(value instanceof A).toBe(false);
    expect(Mixed.prototype instanceof B).toBe(true);
    expect(new Mixed().constructor).toBe(Mixed);
  });

  test("super finds a later base's override of a method that the class only inherits", () => {
    class Root {
      sound() {
        return "root";
      }
    }
    class Caller extends Root {
      ask() {
        return super.sound();
      }
    }
    class Loud extends Root {
      sound() {
        return "loud";
      }
    }
    class Both extends bases(Caller, Loud) {}
    expect([new Both().ask(), new Both().sound(), new Caller().ask()]).toEqual(["loud", "loud", "root"]);
    const patched = new Caller();
    patched.sound = () => "own";
    expect([patched.sound(), new Caller().sound()]).toEqual(["own", "root"]);
  });

  test("a mixin that extends nothing brings its fields and methods, in either place", () => {
    const { A } = diamond();
    class Flying {
      wings = 2;
      visit() {
        return ["Flying", ...super.visit()];
      }
    }
    const [first, last] = [bases(Flying, A), bases(A, Flying)].map((Both) => new (class extends Both {})());
    expect([first.wings, first.visit(), first instanceof Flying]).toEqual([2, ["Flying", "A", "Root"], true]);
    expect([last.wings, last.visit(), last instanceof Flying]).toEqual([2, ["A", "Root"], true]);
  });

  test("a base's static field is seen as it changes", () => {
    const { A, B } = diamond();
    A.count = 1;
    class Both extends bases(A, B) {}
    A.count++;
    expect(Both.count).toBe(2);
    Both.count = 7;
    expect([A.count, Both.count]).toEqual([2, 7]);
  });

  test("a setter reaches the next class's", () => {
    class Root {
      set size(value) {
        this.stored = value;
      }
    }
    const scaled = (factor) =>
      class extends Root {
        set size(value) {
          super.size = value * factor;
        }
      };
    const both = new (class extends bases(scaled(2), scaled(5)) {})();
    both.size = 1;
    expect(both.stored).toBe(10);
  });

  test("random hierarchies have Python's order, or are refused as Python refuses them", () => {
    let seed = 7;
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    const families = Array.from({ length: 60 }, () =>
      Array.from({ length: 9 }, (_, i) => [...new Set(Array.from({ length: i && 1 + below(3) }, () => below(i)))]),
    );
    const judge = `
import json, sys
def family(plan):
    made = []
    for i, parents in enumerate(plan):
        try: made.append(type(str(i), tuple(made[p] for p in parents), {}))
        except TypeError: made.append(None)
    return [kind and [int(each.__name__) for each in kind.__mro__[:-1]] for kind in made]
print(json.dumps([family(plan) for plan in json.load(sys.stdin)]))`;
    const expected = JSON.parse(spawnSync("python3", ["-c", judge], { input: JSON.stringify(families) }).stdout);
    const actual = families.map((plan) => {
      const made = [];
      for (const [i, parents] of plan.entries()) {
        try {
          made[i] = class extends bases(...parents.map((parent) => made[parent])) {
            visit() {
              return [i, ...(super.visit?.() ?? [])];
            }
          };
        } catch {
          made[i] = null;
        }
      }
      for (const kind of made.filter(Boolean)) {
        const ancestors = made.filter((each) => each && new kind() instanceof each);
        expect(new Set(resolutionOrder(kind).slice(0, -1))).toEqual(new Set(ancestors));
      }
      return made.map((kind) => kind && new kind().visit());
    });
    expect(actual).toEqual(expected);
    expect(expected.flat().filter((order) => order === null).length).toBeGreaterThan(10);
  });

  test("bad bases are named", () => {
    const { Root, A } = diamond();
    expect(() => bases(Root, A)).toThrow("The bases Root, A have no consistent order");
    expect(() => bases(A, A)).toThrow("A is given twice");
    expect(() => bases(A, undefined)).toThrow("each must be a class, not undefined");
  });
});

test("__init__ runs once, cooperatively, and may set attributes first", () => {
  class Base extends bases() {
    __init__(size) {
      this.log.push(`Base ${size}`);
    }
  }
  class Double extends Base {
    __init__(size) {
      super.__init__(2 * size);
    }
  }
  class Logged extends Base {
    __init__(size) {
      this.log = [`Logged ${size}`];
      super.__init__(size + 1);
    }
  }
  expect(new (class extends bases(Double, Logged) {})(3).log).toEqual(["Logged 6", "Base 7"]);
  expect(new (class extends bases(Logged, Double) {})(3).log).toEqual(["Logged 3", "Base 8"]);
});

describe("class-level defaults", () => {
  function coins() {
    class Coin extends bases() {
      static worth = 1;
      static {
        class_defaults(this);
      }
      __init__() {
        this.seen = this.worth;
      }
    }
    class Gem extends Coin {
      static worth = 5;
      static {
        class_defaults(this);
      }
    }
    class Penny extends Coin {}
    return { Coin, Gem, Penny };
  }

  test("instances fall back to them, also during initialisation", () => {
    const { Coin, Gem, Penny } = coins();
    expect([Coin, Gem, Penny].map((kind) => new kind().seen)).toEqual([1, 5, 1]);
    const gem = new Gem();
    gem.worth = 9;
    expect([gem.worth, gem.constructor.worth, new Gem().worth]).toEqual([9, 5, 5]);
  });

  test("assigning to a class changes it and its heirs, and never its ancestors", () => {
    const { Coin, Gem, Penny } = coins();
    class Odd extends bases(Penny, Gem) {}
    const all = [Coin, Gem, Penny, Odd].map((kind) => new kind());
    const worths = () => all.map((coin) => [coin.worth, coin.constructor.worth].join());
    Coin.worth = 2;
    expect(worths()).toEqual(["2,2", "5,5", "2,2", "5,5"]);
    Penny.worth = 3;
    expect(worths()).toEqual(["2,2", "5,5", "3,3", "3,3"]);
  });

  test("a name with an inherited setter stays the instance's own", () => {
    class Shown {
      #visible = true;
      get visible() {
        return this.#visible;
      }
      set visible(value) {
        this.#visible = value;
      }
    }
    class Ghost extends Shown {
      static visible = false;
      static {
        class_defaults(this);
      }
    }
    expect([Ghost.visible, new Ghost().visible]).toEqual([false, true]);
  });
});
