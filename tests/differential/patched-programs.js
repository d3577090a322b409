// Generates programs that patch built-ins with functions which are themselves traced. They call the functions of
// patched-world.js. Every patch is named `patch`, and every other function starts with `begin()`.
const fc = require("fast-check");

const ARRAY_ITERATOR = "Object.getPrototypeOf([].values())";
const named = (owner, names) => names.split(" ").map((name) => [owner, JSON.stringify(name)]);

const ITERATORS = [
  ...["Array", "Map", "Set", "String"].map((type) => [`${type}.prototype`, "Symbol.iterator"]),
  [`Object.getPrototypeOf(${ARRAY_ITERATOR})`, "Symbol.iterator"],
  ...["[]", "new Map()", "new Set()"].flatMap((list) => named(`Object.getPrototypeOf(${list}.values())`, "next")),
];
const METHODS = [
  ...named("Array.prototype", "push pop map filter some every forEach includes indexOf join slice concat at reduce"),
  ...named("Map.prototype", "get set has forEach"),
  ...named("Set.prototype", "add has delete"),
  ...named("WeakMap.prototype", "get set"),
  ...named("WeakRef.prototype", "deref"),
  ...named("String.prototype", "slice split replace replaceAll includes indexOf lastIndexOf startsWith toLowerCase"),
  ...named("RegExp.prototype", "exec test"),
  ...named("Promise.prototype", "then catch"),
  ...named("Function.prototype", "call apply bind toString"),
  ...named("Object.prototype", "toString hasOwnProperty"),
  ...named("Number.prototype", "toString"),
  ...named("Object", "keys entries assign create fromEntries getPrototypeOf getOwnPropertyDescriptor defineProperty"),
  ...named("Array", "isArray from"),
  ...named("Math", "round random abs min"),
  ...named("Reflect", "apply get"),
  ...named("Promise", "resolve"),
  ...named("JSON", "stringify"),
  ...named("Date", "now"),
  ...named("performance", "now"),
];
const FIELDS = [
  ...named("Array.prototype", "0 1 2 then toJSON"),
  ...named("Object.prototype", "0 1 then get set value done return data error file line call id parent level"),
  ...named("Object.prototype", "toJSON plan name message logger time context library stack cause args result"),
  ["Object.prototype", "Symbol.toStringTag"],
  ["Object.prototype", "Symbol.asyncIterator"],
];

/** `prepare` may use built-ins freely. `install` calls only the world, since another patch may be in place by then. */
const createPatch =
  (label, descriptor, passesThrough) =>
  ([owner, key]) => ({
    label: `${label} ${owner}[${key}]`,
    target: `${owner}[${key}]`,
    passesThrough,
    prepare: `const owner§ = ${owner}, original§ = owner§[${key}];`,
    install: `install(owner§, ${key}, ${descriptor.replaceAll("KEY", key)});`,
  });
const method = (body) => `{ __proto__: null, writable: true, value: function patch(...args) { reach(); ${body} } }`;
const accessor = (get, set) =>
  `{ __proto__: null, get: function patch() { reach(); ${get} }, set: function patch(value) { reach(); ${set} } }`;

const wrapped = createPatch("wrapped", method("return apply(original§, this, args);"), true);
const behindGetter = createPatch("getter for", accessor("return original§;", "define(this, KEY, value);"), true);
const watched = createPatch("accessor", accessor("", "define(this, KEY, value);"), true);
const deleted = createPatch("deleted", "undefined", false);
const throwing = createPatch("throwing", method("throw 'from the patch';"), false);
const constant = createPatch("constant accessor", accessor("return 42;", ""), false);
const poisoned = createPatch(
  "throwing accessor",
  accessor("throw 'from the getter';", "throw 'from the setter';"),
  false,
);
const otherItems = createPatch(
  "other items from",
  "{ __proto__: null, writable: true, value: function* patch() { reach(); yield 42; } }",
  false,
);

const PATCHES = {
  iterators: [...ITERATORS.map(wrapped), ...ITERATORS.map(behindGetter)],
  accessors: FIELDS.map(watched),
  methods: METHODS.map(wrapped),
  "broken iterators": [...ITERATORS.map(deleted), ...ITERATORS.map(throwing), otherItems(ITERATORS[0])],
  "broken accessors": [...FIELDS.map(constant), ...FIELDS.map(poisoned)],
  "broken methods": METHODS.map(throwing),
};

// Each is the body of an async function, whose outcome is noted.
const ACTIONS = [
  "return (function ([a, b], ...rest) { begin(); return a + b + rest.length; })([1, 2], 3);",
  "return (function (order) { begin(); return { list: [order.n, 2] }; })({ n: 1, tags: ['a'] }).list.length;",
  "return new (class { constructor(a) { begin(); this.id = a; this.value = a; } })(4).id;",
  "const list = []; list[0] = 5; list.push(6); note(list.join()); return [, 1][0];",
  "note({}.data); note({}.get); return JSON.stringify({ keys: Object.keys({ a: 1 }), late: Date.now() > 0 });",
  "for (const pair of new Map([[1, 2]])) note(pair[1]); for (const item of new Set('ab')) note(item);",
  "return 'a-b'.replace(/-/, '+').split('+').map((part) => (begin(), part + part)).length;",
  "(function () { begin(); throw new RangeError('thrown'); })();",
  "await null; throw { code: 7 };",
  "await null; return { settled: true };",
  "return Promise.resolve(8).then((value) => (begin(), value + 1));",
  "return { then(resolve) { begin(); resolve(9); } };",
  "for await (const item of [1, Promise.resolve(2)]) note(item);",
  "for await (const item of (async function* () { begin(); yield 1; yield 2; })()) { note(item); break; }",
  "for (const item of (function* () { begin(); yield* [1, 2]; })()) note(item);",
];

/** Where the patches are: in the program's file before or after its first traced call, or in a file of their own. */
const PLACES = ["before the first call", "after the first call", "in a file of its own"];

const followAll = (actions) => actions.map((action) => `follow(async function () { begin(); ${action} });`).join("\n");

/** Each program ends with this file, so that every patch meets every action. It needs compiling only once. */
const LAST_FILE = followAll(ACTIONS);

function createProgram(patches, place, actions) {
  const write = (part) => patches.map((patch, index) => patch[part].replaceAll("§", index)).join("\n");
  const patching = `${write("prepare")}\n${write("install")}`;
  const first = "(function first() { begin(); })();";
  const rest = followAll(actions);
  const last = "afterwards(function last() { begin(); });";
  const files = [
    [`${patching}\n${first}\n${rest}\n${last}`],
    [`${first}\n${patching}\n${rest}\n${last}`],
    [patching, `${first}\n${rest}\n${last}`],
  ][PLACES.indexOf(place)];
  const label = `${patches.map((patch) => patch.label).join(" and ")}, ${place}`;
  return { label, files: [...files, LAST_FILE], passesThrough: patches.every((patch) => patch.passesThrough) };
}

const actions = fc.shuffledSubarray(ACTIONS, { minLength: 2, maxLength: 2 });

/** Every patch of the kind is used. The seed picks its place and what the program does. */
function generatePrograms(kind, seed) {
  const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns, unbiased: true });
  const mixes = fc.uniqueArray(fc.constantFrom(...PATCHES.iterators, ...PATCHES.accessors, ...PATCHES.methods), {
    minLength: 3,
    maxLength: 8,
    selector: (patch) => patch.target,
  });
  const sets = kind === "mixes" ? sample(mixes, 24) : PATCHES[kind].map((patch) => [patch]);
  return sample(actions, sets.length).map((chosen, index) =>
    createProgram(sets[index], PLACES[(seed + index) % PLACES.length], chosen),
  );
}

module.exports = { KINDS: [...Object.keys(PATCHES), "mixes"], generatePrograms };
