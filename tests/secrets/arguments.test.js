const fc = require("fast-check");
const { captureText } = require("../support/layouts");
const { configure, getLogger } = require("@mlog/runtime");

const log = getLogger("app");

function getStored(...args) {
  const texts = captureText({ type: "json", compact: true });
  log.error(...args);
  expect(texts).toEqual([expect.any(String)]);
  return JSON.parse(texts[0]);
}

class Box {
  constructor(content) {
    this.content = content;
  }
}

/** Each makes an argument around a number, which is then looked for in the entry. */
const KINDS = {
  number: (mark) => mark,
  bigint: (mark) => BigInt(mark),
  text: (mark) => `text ${mark}`,
  "text with a placeholder": (mark) => `${mark} %s`,
  symbol: (mark) => Symbol(mark),
  function: (mark) => Object.defineProperty(() => {}, "name", { value: `f${mark}` }),
  "object with a shared key": (mark) => ({ id: mark }),
  "object with its own key": (mark) => ({ [`key${mark}`]: true }),
  "object with an error": (mark) => ({ err: Error(mark) }),
  "object without a prototype": (mark) => Object.assign(Object.create(null), { id: mark }),
  "object with toJSON": (mark) => ({ toJSON: () => ({ id: mark }) }),
  "object with a getter that throws": (mark) => ({
    id: mark,
    get broken() {
      throw Error("no");
    },
  }),
  instance: (mark) => new Box(mark),
  array: (mark) => [mark, "more"],
  map: (mark) => new Map([["id", mark]]),
  set: (mark) => new Set([mark]),
  url: (mark) => new URL(`http://shop.test/${mark}`),
  error: (mark) => Error(mark),
  "error with a field": (mark) => Object.assign(Error("failed"), { code: mark }),
  "error with a cause": (mark) => Error("failed", { cause: Error(mark) }),
};
const PIECES = ["%s", "%d", "%i", "%f", "%j", "%o", "%O", "%c", "%%", "%", "/caf%c3%a9", "%d0%b0", "100% ", "a "];

test("no argument is lost in silence", () => {
  const template = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(""));
  const kinds = fc.array(fc.constantFrom(...Object.keys(KINDS)), { minLength: 1, maxLength: 5 });
  const property = fc.property(fc.option(template, { freq: 4 }), kinds, (text, names) => {
    const marks = names.map((_name, index) => 7_100_001 + index * 1010);
    const args = names.map((name, index) => KINDS[name](marks[index]));
    const { message, data, error } = getStored(...(text === null ? args : [text, ...args]));
    const shown = JSON.stringify([message, data, error]);
    expect(names.filter((_name, index) => !shown.includes(marks[index]))).toEqual([]);
  });
  fc.assert(property, { seed: 13, numRuns: 3000 });
});

test("an argument past the limit of a message leaves a mark", () => {
  expect(getStored("a".repeat(1e6), "last").message).toMatch(/(\[\+\d+ more]|last)$/);
});

test("a percent sign in a URL takes no error", () => {
  expect(getStored("GET /caf%c3%a9 failed", Error("refused"))).toMatchObject({
    message: "GET /caf%c3%a9 failed",
    error: { message: "refused" },
  });
});

test.each(["%d0%b0", "%f0%9f", "%i"])("%s takes no object", (text) => {
  expect(getStored(`GET /${text}`, { id: 1 })).toMatchObject({ message: `GET /${text}`, data: { id: 1 } });
});

test("%c still takes a style", () => {
  expect(getStored("%cready", "color: red").message).toBe("ready");
});

test.each(["%s", "%o"])("an Error given to %s is also the entry's error", (placeholder) => {
  expect(getStored(`failed: ${placeholder}`, Error("refused"))).toMatchObject({
    message: expect.stringContaining("refused"),
    error: { message: "refused", stack: expect.any(String) },
  });
});

test("an Error given to %s keeps its fields when another Error follows", () => {
  const first = Object.assign(Error("refused"), { code: "E_FIRST" });
  expect(JSON.stringify(getStored("retry after %s", first, Error("gave up")))).toContain("E_FIRST");
});

test("an object that would be overwritten joins the message", () => {
  const { message, data } = getStored("before", { id: 1 }, "after", { id: 2 });
  expect(data).toEqual({ id: 2 });
  expect(message).toMatch(/^before .*id\W+1/);
  expect(message).toContain("after");
});

test("placeholders are filled after a leading object", () => {
  expect(getStored({ id: 1 }, "user %s", "ann")).toMatchObject({ message: "user ann", data: { id: 1 } });
});

test("the err of a leading object is the entry's error, and stays in the data", () => {
  expect(getStored({ err: Error("refused") }, "failed")).toMatchObject({
    message: "failed",
    data: { err: { message: "refused" } },
    error: { message: "refused" },
  });
});

test("an Error subclass that sets no name is written with its class", () => {
  class PayError extends Error {}
  class NamedError extends Error {
    name = "Chosen";
  }
  expect(getStored(new PayError("declined")).error.name).toBe("PayError");
  expect(getStored(Error("outer", { cause: new PayError("declined") })).error.cause.name).toBe("PayError");
  expect(getStored(new NamedError("declined")).error.name).toBe("Chosen");
});

describe.each(["", "a"])("emoji after %j are cut between characters", (start) => {
  const text = start + "😀".repeat(600_000);
  const isWhole = (cut) => cut.isWellFormed() && /\[\+\d+ more]/.test(cut);

  test("in a message", () => expect(isWhole(getStored(text).message)).toBe(true));
  test("in data", () => expect(isWhole(getStored({ text }).data.text)).toBe(true));
  test("in a key", () => expect(isWhole(Object.keys(getStored({ [text]: 1 }).data)[0])).toBe(true));
  test("in an error", () => expect(isWhole(getStored(Error(text)).error.message)).toBe(true));

  test("in a traced argument", () => {
    const entries = [];
    configure({ loggers: [{ root: true, level: "all", appenders: [(entry) => void entries.push(entry)] }] });
    require("../support/traced").evaluateTraced("function take(text) {}", { args: true }, require)(text);
    expect(JSON.stringify(entries[0])).toMatch(/😀\[\+\d+ more]/);
  });

  test("by a pattern's width", () => {
    const texts = captureText("%.5m");
    log.info("😀".repeat(9) + start);
    expect(texts[0].isWellFormed()).toBe(true);
  });
});
