// The types that built-in functions, built-in methods and the library's functions give.
import { remember, stringOf, type Py } from "../syntax/tree.js";
import { signatureOf, type Arguments, type Heap } from "./heap.js";
import { BOOL, FLOAT, INT, Kind, NATURAL, NONE, NOTHING, NUMBER, STR, Type, UNKNOWN } from "./type.js";

/** One call of something that is not the game's. */
export interface Site {
  heap: Heap;
  node: Py.Call;
  args: Arguments;
  /** Calls a value from this place, as `map` and `key=` do. */
  callBack(callee: Type, ...args: Type[]): Type;
}

const FIXED = new Map<string, Type>();
const STRING_RESULTS = new Map<string, Type>();

function enter(table: Map<string, Type>, type: Type, names: string): void {
  for (const name of names.split(/\s+/)) table.set(name, type);
}

enter(FIXED, BOOL, "all any bool callable hasattr isinstance issubclass");
enter(FIXED, STR, "ascii bin chr format hex input oct repr str");
enter(FIXED, NATURAL, "len id ord random.getrandbits");
enter(FIXED, INT, "hash math.gcd math.factorial math.isqrt math.lcm math.comb math.perm");
enter(FIXED, FLOAT, "float random.random random.uniform random.gauss time.time");
enter(FIXED, NONE, "print delattr");
enter(STRING_RESULTS, INT, "find rfind");
enter(STRING_RESULTS, NATURAL, "count index rindex");
enter(
  STRING_RESULTS,
  STR,
  `format format_map join strip lstrip rstrip replace removeprefix removesuffix lower upper title capitalize swapcase
  casefold center ljust rjust zfill expandtabs translate`,
);

/** The numbers in a type, with booleans as ints and anything unknown as any number. */
function numbers(type: Type): Type {
  return Type.union([
    type.only(Kind.NUMBER),
    type.has(Kind.BOOL) ? NATURAL : NOTHING,
    type.has(Kind.UNKNOWN) ? NUMBER : NOTHING,
  ]);
}

function whole(type: Type): Type {
  return type.kinds === 0 ? NOTHING : type.is(Kind.NATURAL | Kind.BOOL) ? NATURAL : INT;
}

/** The part of a computed attribute name that is written out, as a pattern. */
function namePattern(node: Py.ExprNode): RegExp | undefined {
  const first = node.nodeType === "BinOp" ? node.left : node.nodeType === "JoinedStr" ? node.values[0] : undefined;
  const prefix = /^\w+/.exec(stringOf(first) ?? "")?.[0];
  return prefix === undefined ? undefined : new RegExp(`^${prefix}`);
}

const ownNames = new WeakMap<Heap, Map<object, string[]>>();

/** The names that `getattr` or `setattr` with a computed name may mean. */
function computedNames({ heap, node }: Site, receiver: Type): string[] {
  const pattern = namePattern(node.args[1]);
  if (pattern) return [...heap.classes.attributes.keys()].filter((name) => pattern.test(name));
  if (!ownNames.has(heap)) ownNames.set(heap, new Map());
  return [...receiver.instances(), ...receiver.classes()].flatMap((owner) =>
    remember(ownNames.get(heap)!, owner, () => {
      const related = owner.scope ? [...new Set([...owner.descendants].flatMap(({ order }) => order))] : [];
      const names = related.flatMap(({ scope, mentions }) => [...(scope?.bindings.keys() ?? []), ...mentions.keys()]);
      return [...new Set(names)].filter((name) => !name.startsWith("__"));
    }),
  );
}

function reflect(name: string, site: Site): Type {
  const { heap, node, args } = site;
  const [receiver = NOTHING, , value = NOTHING] = args.positional;
  const literal = stringOf(node.args[1]);
  if (name === "getattr") {
    if (literal !== undefined) return heap.attribute(receiver, literal, node).or(value);
    const methods = computedNames(site, receiver).filter((each) =>
      heap.classes.attributes.get(each)?.some(({ functions }) => functions.length > 0),
    );
    const found = Type.union(methods.map((each) => heap.attribute(receiver, each, node).only(Kind.FUNCTION)));
    return new Type(
      found.kinds,
      found.atoms.filter(({ is }) => is === "function"),
    )
      .or(value)
      .or(UNKNOWN);
  }
  if (literal !== undefined) heap.assign(receiver, literal, value);
  else {
    for (const each of computedNames(site, receiver)) heap.assign(receiver, each, value, true);
    for (const atom of receiver.atoms) {
      const bindings = atom.is === "module" ? [...atom.module.scope.bindings.values()] : [];
      for (const binding of bindings) if (binding.isAssignedFromOutside) heap.cell(binding).add(value);
    }
    heap.escape(value);
  }
  return NONE;
}

/** The result of a function whose type depends on its arguments, if it is one. */
function generic(name: string, site: Site): Type | undefined {
  const { heap, node, args } = site;
  const { positional, named, spread } = args;
  const [first = spread ?? NOTHING, second = NOTHING] = positional;
  const all = Type.union([...positional, spread ?? NOTHING]);
  const iterable = (items: Type): Type => heap.container(node, Kind.ITERABLE, items);
  const sortKey = (items: Type): Type => (site.callBack(named.get("key") ?? NOTHING, items), items);
  switch (name) {
    case "getattr":
    case "setattr":
      return positional.length < 2 ? UNKNOWN : reflect(name, site);
    case "int":
    case "math.floor":
    case "math.ceil":
    case "math.trunc":
      return node.args.length === 0 ? NATURAL : whole(first);
    case "round":
      return node.args.length + named.size === 1 ? whole(first) : numbers(first);
    case "abs": {
      const isOpaque = first.has(Kind.INSTANCE) || (first.has(Kind.UNKNOWN) && heap.classes.anyDefines("__abs__"));
      return Type.union([
        numbers(first).only(Kind.FLOAT),
        numbers(first).has(Kind.INT) ? NATURAL : NOTHING,
        isOpaque ? UNKNOWN : NOTHING,
      ]);
    }
    case "min":
    case "max": {
      const items = sortKey(node.args.length === 1 && !spread ? heap.items(first) : all).or(
        named.get("default") ?? NOTHING,
      );
      // Only a number can be compared with a number.
      const isNumber = !named.has("key") && positional.length > 1 && positional.some((each) => each.is(Kind.NUMERIC));
      const result = isNumber ? numbers(items).or(items.only(Kind.BOOL)) : items;
      const isFloored = name === "max" && isNumber && positional.some((each) => each.is(Kind.NATURAL));
      return isFloored ? result.only(~Kind.NEGATIVE).or(NATURAL) : result;
    }
    case "sum": {
      const items = heap.items(first).or(named.get("start") ?? second);
      return items.only(~Kind.NUMERIC & ~Kind.NONE).kinds === 0 ? numbers(items).or(NATURAL) : UNKNOWN;
    }
    case "range":
      return iterable(
        positional.length === 1 || (first.is(Kind.NATURAL) && (positional[2] ?? NATURAL).is(Kind.NATURAL))
          ? NATURAL
          : first.kinds
            ? INT
            : NOTHING,
      );
    case "random.randrange":
    case "random.randint":
      return node.args.length === 1 && !spread ? NATURAL : whole(node.args.length === 2 ? first : INT);
    case "list":
    case "random.sample":
    case "random.choices":
      return heap.container(node, Kind.LIST, heap.items(first));
    case "sorted":
      return heap.container(node, Kind.LIST, sortKey(heap.items(first)));
    case "tuple":
      return heap.container(node, Kind.TUPLE, heap.items(first));
    case "set":
      return heap.container(node, Kind.SET, heap.items(first));
    case "dict": {
      const pairs = heap.items(first.only(~Kind.DICT));
      const hasNames = named.size > 0 || args.spreadNamed;
      const keys = Type.union([heap.items(first.only(Kind.DICT)), heap.item(pairs, 0), hasNames ? STR : NOTHING]);
      const values = [heap.values(first), heap.item(pairs, 1), ...named.values(), args.spreadNamed ?? NOTHING];
      return heap.container(node, Kind.DICT, keys, Type.union(values));
    }
    case "reversed":
    case "iter":
      return positional.length === 1 ? iterable(heap.items(first)) : undefined;
    case "next":
      return heap.items(first).or(second);
    case "random.choice":
      return heap.items(first);
    case "random.shuffle":
      return NONE;
    case "enumerate":
      return iterable(heap.tuple(node, [whole(named.get("start") ?? positional[1] ?? NATURAL), heap.items(first)]));
    case "zip":
      return iterable(
        spread
          ? heap.container(node, Kind.TUPLE, heap.items(all))
          : heap.tuple(
              node,
              positional.map((each) => heap.items(each)),
            ),
      );
    case "filter":
      site.callBack(first, heap.items(second));
      return iterable(heap.items(second));
    case "map":
      return spread
        ? undefined
        : iterable(site.callBack(first, ...positional.slice(1).map((each) => heap.items(each))));
    case "type":
      if (positional.length !== 1) return undefined;
      return Type.union([
        ...first.instances().map((each) => heap.class(each, true)),
        first.has(~Kind.INSTANCE & ~Kind.NONE) ? UNKNOWN : NOTHING,
      ]);
    case "copy.copy":
    case "copy.deepcopy":
      return first;
    case "heapq.heappush":
    case "bisect.insort":
    case "bisect.insort_left":
    case "bisect.insort_right":
      for (const list of first.containers()) list.items.add(second);
      return NONE;
    case "heapq.heapreplace":
    case "heapq.heappushpop":
      for (const list of first.containers()) list.items.add(second);
      return heap.items(first);
    default:
      return undefined;
  }
}

/** Calls one of the library's functions or methods. `receiver` is what it was looked up on. */
export function callLibrary(path: string, description: string, receiver: Type, site: Site): Type {
  const { heap, node, args } = site;
  const name = path.replace(/^builtins\./, "");
  heap.calleesOf(node).isOpen ||= !path.endsWith("#create");
  const known = FIXED.get(name) ?? generic(name, site);
  if (known) return known;

  const classes = receiver.atoms.filter((atom) => atom.is === "class");
  if (path.endsWith("#create") && classes.length > 0)
    return Type.union(classes.map((atom) => heap.construct(atom, args, node)));
  const result = signatureOf(description)?.result ?? "any";
  if (/#collision$|^sge\.collision\./.test(path) && result.startsWith("list")) {
    const sought =
      args.named.get("other") ?? (path.includes("#") ? args.positional[0] : args.positional.at(-1)) ?? NOTHING;
    const root = heap.classes.library(heap.isFlat ? "sge.StellarClass" : "sge.dsp.Object");
    const found = sought.isExactly(Kind.CLASS) ? sought.classes() : [root];
    return heap.container(node, Kind.LIST, Type.union(found.map((each) => Type.instance(each))));
  }
  heap.callOutside(args, node);
  const type = path.startsWith("math.") && result === "number" ? FLOAT : heap.described(result, node);
  if (classes.length === 0 || !path.includes("#") || !type.may(Kind.INSTANCE)) return type;
  // A class method of the library makes an instance of the class that it is called on.
  heap.escape(receiver);
  return Type.union(
    classes.map(({ of }) => (type.instances().some((each) => of.extends(each)) ? Type.instance(of) : type)),
  );
}

function callStringMethod(name: string, { heap, node }: Site): Type {
  if (/^(split|rsplit|splitlines)$/.test(name)) return heap.container(node, Kind.LIST, STR);
  if (name.endsWith("partition")) return heap.tuple(node, [STR, STR, STR]);
  return STRING_RESULTS.get(name) ?? (/^(is|startswith|endswith)/.test(name) ? BOOL : UNKNOWN);
}

/** Calls a method of the strings and containers in a type. */
export function callBuiltInMethod(receiver: Type, name: string, site: Site): Type {
  const { heap, node, args } = site;
  const [first = args.spread ?? NOTHING, second = args.spread] = args.positional;
  const results = receiver.containers().map((container) => {
    const type = Type.of(container);
    const isDict = container.kind === Kind.DICT;
    const addItems = (items: Type): Type => (container.items.add(items), NONE);
    switch (name) {
      case "append":
      case "add":
        return addItems(first);
      case "insert":
        return addItems(second ?? NOTHING);
      case "extend":
      case "symmetric_difference_update":
        return addItems(heap.items(first));
      case "update": {
        if (!isDict) return addItems(heap.items(Type.union([...args.positional, first])));
        const source = generic("dict", site)!;
        container.values.add(heap.values(source));
        return addItems(heap.items(source));
      }
      case "sort":
        site.callBack(args.named.get("key") ?? NOTHING, heap.items(type));
        return NONE;
      case "pop":
        return isDict ? heap.values(type).or(second ?? NOTHING) : heap.items(type);
      case "get":
        return heap.values(type).or(second ?? NONE);
      case "setdefault":
        container.items.add(first);
        container.values.add(second ?? NONE);
        return heap.values(type);
      case "keys":
        return heap.container(node, Kind.ITERABLE, heap.items(type));
      case "values":
        return heap.container(node, Kind.ITERABLE, heap.values(type));
      case "items":
        return heap.container(node, Kind.ITERABLE, heap.tuple(node, [heap.items(type), heap.values(type)]));
      case "copy":
      case "difference":
      case "intersection":
        return heap.container(node, container.kind, heap.items(type), heap.values(type));
      case "union":
      case "symmetric_difference":
        return heap.container(node, Kind.SET, heap.items(Type.union([type, first, ...args.positional])));
      case "index":
      case "count":
        return NATURAL;
      default:
        return /^is/.test(name) ? BOOL : /^(remove|discard|clear|reverse)$|_update$/.test(name) ? NONE : UNKNOWN;
    }
  });
  if (receiver.has(Kind.STR)) results.push(callStringMethod(name, site));
  return Type.union(results);
}

/** What a method that only strings have gives on an unknown value, if it is one. */
export function callOnUnknown(name: string, site: Site): Type | undefined {
  const isText = /^(lower|upper|[lr]?strip|startswith|endswith|splitlines|format|isdigit|capitalize|zfill)$/.test(name);
  return isText && !site.heap.classes.anyDefines(name) ? callStringMethod(name, site) : undefined;
}
