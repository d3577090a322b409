// Values with a secret in them. The seed is fixed, so each thread and process makes the same ones.
const fc = require("fast-check");

/** Each rule, with a path that it names. A number stands for a place in an array. */
const SPELLINGS = [
  ["password", ["password"]],
  ["PASSWORD", ["Password"]],
  [" password ", ["password"]],
  ["pass*", ["passphrase"]],
  ["**.password", ["user", "password"]],
  ["*.password", ["user", "password"]],
  ["password,token", ["token"]],
  ["user.password", ["user", "password"]],
  ["user.password", ["user.password"]],
  ["password", ["user.password"]],
  ['headers["x-api-key"]', ["headers", "x-api-key"]],
  ["headers['x-api-key']", ["headers", "X-Api-Key"]],
  ['["x-api-key"]', ["x-api-key"]],
  ["users[*].pin", ["users", 1, "pin"]],
  ["users.*.pin", ["users", 1, "pin"]],
  ["users[0].pin", ["users", 0, "pin"]],
  ["users.pin", ["users", 1, "pin"]],
  [/hunter\d+x/, ["note"]],
  [/hunter\d+x/g, ["note"]],
  [/HUNTER\d+X/iy, ["note"]],
];

class Account {}

/** Ways to keep any value under a key. */
const HOLDERS = {
  object: (key, value) => ({ [key]: value }),
  frozen: (key, value) => Object.freeze({ [key]: value }),
  bare: (key, value) => Object.assign(Object.create(null), { [key]: value }),
  instance: (key, value) => Object.assign(new Account(), { [key]: value }),
  map: (key, value) => new Map([[key, value]]),
  error: (key, value) => Object.assign(Error("failed"), { [key]: value }),
  getter: (key, value) => Object.defineProperty({}, key, { enumerable: true, get: () => value }),
  toJSON: (key, value) => ({ toJSON: () => ({ [key]: value }) }),
  proxy: (key, value) => new Proxy({ [key]: value }, {}),
  circular(key, value) {
    const holder = { [key]: value };
    return Object.assign(holder, { self: holder });
  },
};

/** Ways to keep text under a key. */
const TEXT_HOLDERS = {
  ...HOLDERS,
  list: (key, text) => ({ [key]: [text, text] }),
  headers: (key, text) => new Headers({ [key]: text }),
  "repeated parameter": (key, text) => new URLSearchParams(`${key}=${text}&${key}=${text}`),
  form(key, text) {
    const form = new FormData();
    form.append(key, text);
    form.append(key, text);
    return form;
  },
};

/** Text has no path above it, so these serve only a rule of one key. */
const FLAT_HOLDERS = {
  ...TEXT_HOLDERS,
  url: (key, text) => new URL(`http://shop.test/?a=1&${key}=${text}`),
  query: (key, text) => `/login?${key}=${text}&a=1`,
  "error message": (key, text) => Error(`GET /login?${key}=${text} failed`),
  request: (key, text) => new Request(`http://shop.test/?${key}=${text}`, { headers: { [key]: text } }),
};

const WRAPPERS = {
  ...Object.fromEntries(Object.entries(HOLDERS).map(([name, hold]) => [name, (value) => hold("inner", value)])),
  array: (value) => [1, value],
  set: (value) => new Set([value]),
  twice: (value) => ({ first: value, second: value }),
  cause: (value) => Error("outer", { cause: value }),
  aggregate: (value) => AggregateError([value], "several"),
};

function plant(path, secret, { leaf, parent, wrappers }) {
  let value = FLAT_HOLDERS[leaf](path.at(-1), secret);
  for (const key of path.slice(0, -1).reverse())
    value = typeof key === "number" ? [...Array(key).fill({}), value] : HOLDERS[parent](key, value);
  return wrappers.reduce((inner, name) => WRAPPERS[name](inner), value);
}

const pickName = (table) => fc.constantFrom(...Object.keys(table));
const CASES_PER_RULE = Number(process.env.MLOG_FUZZ_RUNS ?? 12);

/** A case's witness is logged beside its secret, to prove that the entry arrived. */
const GROUPS = SPELLINGS.map(([rule, path], group) => {
  const shape = fc.record({
    leaf: pickName(path.length === 1 ? FLAT_HOLDERS : TEXT_HOLDERS),
    parent: pickName(HOLDERS),
    wrappers: fc.array(pickName(WRAPPERS), { maxLength: 3 }),
  });
  const cases = fc.sample(shape, { seed: 13 + group, numRuns: CASES_PER_RULE, unbiased: true }).map((shape, index) => {
    const id = group * CASES_PER_RULE + index;
    const secret = `hunter${id}x`;
    const title = `${rule} at ${path.join(">")} in ${JSON.stringify(shape)}`;
    return { title, secret, witness: `witness${id}x`, create: () => plant(path, secret, shape) };
  });
  return { rule, cases };
});

module.exports = { GROUPS };
