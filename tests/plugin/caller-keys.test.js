const { traceAll } = require("../support/traced");

/** Runs the compiled expression, and gives the rows of its table of sites. */
function getRows(expression, settings) {
  let rows;
  const runtime = { sites: (_, table) => (rows = table), enter() {} };
  new Function("require", traceAll(`${expression};`, settings))(() => runtime);
  return rows;
}

const BOTH = { args: true, result: true };

test.each([
  ["{ password: pw }", { pw: ["password"] }],
  ["{ card: { number } = {} } = {}", { number: ["card", "number"] }],
  ["{ password: pw = 1, user }, plain", { pw: ["password"] }],
  ['{ "x-key": a, 7: b, ["pin"]: c, [`tan`]: d }', { a: ["x-key"], b: ["7"], c: ["pin"], d: ["tan"] }],
  ['{ "#pin": a, "": b }', { a: ["#pin"], b: [""] }],
  ["{ [String(1)]: a, [Symbol.iterator]: b }", { a: ["*"], b: ["*"] }],
  ["{ pins: [, a, ...more] = [] }", { a: ["pins", 1], more: ["pins"] }],
  ["{ pins: [a, ...[b]] = [] }", { a: ["pins", 0], b: ["pins", 1] }],
  ["_, [a] = []", { a: [0] }],
  ["{ card: { ...fields } = {}, ...others }", { fields: ["card"] }],
  ["...[{ pin: a }, b]", { a: ["pin"] }],
  ["{ password: __proto__ }", { ["__proto__"]: ["password"] }],
  ["{ __proto__: a }", { a: ["__proto__"] }],
])("the parameters (%s) give their keys", (params, keys) => {
  const [row] = getRows(`(function f(${params}) {})({})`, BOTH);
  expect(Object.entries(row[3])).toEqual(Object.entries(keys));
});

test.each([
  ["({ set password(v) {} }).password = 1", { v: ["password"] }],
  ["({ set card({ number }) {} }).card = {}", { number: ["card", "number"] }],
  ['({ set ["a" + "b"](v) {} }).ab = 1', { v: ["*"] }],
  ["new (class { set #password(v) {} a = (this.#password = 1); })()", { v: ["password"] }],
  ["({ get password() { return 1; } }).password", { result: ["password"] }],
  ["new (class { get #password() { return 1; } a = this.#password; })()", { result: ["password"] }],
])("the accessor in %s gives its key", (expression, keys) => {
  expect(getRows(expression, BOTH)[0][3]).toEqual(keys);
});

test.each([
  ["(function f(a, { b, c = 1, ...d }, ...e) {})(1, {})", BOTH],
  ["({ set password(password) {} }).password = 1", BOTH],
  ["({ password() { return 1; } }).password()", BOTH],
  ["(function f({ password: pw }) {})({})", { result: true }],
  ["({ get password() { return 1; } }).password", { args: true }],
])("%s with %j needs no keys", (expression, settings) => {
  expect(getRows(expression, settings)).toEqual([["debug", 1, expect.any(String)]]);
});
