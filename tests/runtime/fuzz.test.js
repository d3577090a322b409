const { format } = require("node:util");
const fc = require("fast-check");
const { LEVELS, findNearest, parseFilter } = require("@mlog/runtime/levels");
const { parseJson, JsonError } = require("@mlog/runtime/internal");
const { createProject } = require("../support/project");
const { loadRuntime } = require("../support/runtime");

const numRuns = Number(process.env.MLOG_FUZZ_RUNS ?? 100);
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 9, numRuns });
const soup = (...pieces) =>
  fc
    .array(fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 9 }, fc.string({ unit: "binary", maxLength: 2 })))
    .map((parts) => parts.join(""));

const { configure, getLogger, noop } = loadRuntime();
/** What a programming error says, as against a message that was written for the user. */
const CRASH = /Cannot read|Cannot convert|is not a function|is not iterable|call stack|Invalid (string|array) length/;

/** The message of the refusal, if there is one. */
function getRefusal(run) {
  try {
    run();
  } catch (error) {
    expect(error.message).not.toMatch(CRASH);
    return error.message;
  }
}

function render(layout, ...args) {
  const texts = [];
  noop.to({ layout, append: (_, text) => texts.push(text) }).info(...args);
  expect(texts).toHaveLength(1);
  return texts[0];
}

describe("filters", () => {
  const name = fc.array(fc.constantFrom("a", "b", "ab"), { maxLength: 3 });
  const rule = fc.tuple(name, fc.nat(6), fc.constantFrom(".", "/"), fc.constantFrom("", " "));

  test("the longest rule that covers a name in whole parts decides", () =>
    check(fc.array(rule), name, (rules, logger) => {
      const text = rules.map(([parts, rank, dot, gap]) => [parts.join(dot), "=", LEVELS[rank], ""].join(gap)).join(",");
      const covering = rules.filter(([parts]) => parts.every((part, index) => part === logger[index]));
      const expected = covering.sort(([a], [b]) => a.length - b.length).at(-1)?.[1];
      expect(findNearest(parseFilter(text), logger.join("."))).toBe(expected);
    }));

  test("any text gives ranks, or the list of levels", () =>
    check(soup("warn", "OFF", ",", "=", "/", ".", " ", "db", "__proto__"), (text) => {
      const refusal = getRefusal(() => expect([...parseFilter(text).values()].every(Number.isInteger)).toBe(true));
      if (refusal) expect(refusal).toMatch(/^Unknown level .* Use one of: fatal/s);
    }));
});

describe("patterns", () => {
  const pieces = ["%", "%m", "%p", "%c", "%d", "%X", "%highlight{", "%domain", "%error", "{", "}", "-", ".", "3", " "];

  test("any text is refused with its fault, or gives text for every entry", () =>
    check(soup(...pieces, "yyyy", "'", "constructor"), (pattern) => {
      const refusal = getRefusal(() => noop.as(pattern));
      if (refusal) expect(refusal).toMatch(/at position \d+|date format/);
      else expect(render(pattern, "hi", { a: 1 }, new Error("no"))).toEqual(expect.any(String));
    }));

  test("modifiers cut from the front and then pad", () =>
    check(fc.stringMatching(/^[a-z ]*$/), fc.nat(20), fc.nat(20), fc.boolean(), (message, min, max, isLeft) => {
      const cut = max ? message.slice(-max) : "";
      expect(render(`[%${isLeft ? "-" : ""}${min}.${max}m]`, message)).toBe(
        `[${isLeft ? cut.padEnd(min) : cut.padStart(min)}]`,
      );
    }));
});

describe("date formats", () => {
  const at = (time, layout) => {
    const texts = [];
    const appenders = [{ layout, append: (_, text) => texts.push(text) }];
    configure({ loggers: [{ appenders, middleware: [(entry, next) => next({ ...entry, time })] }] });
    getLogger().info("");
    return texts[0];
  };

  test("a full date reads back as the same instant", () =>
    check(fc.integer({ min: 1e11, max: 4e12 }), (time) => {
      expect(Date.parse(at(time, "%d{yyyy-MM-ddTHH:mm:ss.SSSZ}"))).toBe(time);
    }));

  test("quoted text stays as it is", () =>
    check(fc.stringMatching(/^[a-zA-Z][a-zA-Z' :]*$/), (text) => {
      expect(at(0, `%d{'${text.replaceAll("'", "''")}'}`)).toBe(text);
    }));

  test("any format is refused with its stray letter, or leaves nothing unfilled", () =>
    check(soup(..."yMdEHhamsSZT':- x"), (text) => {
      const layout = `%d{${text.replace(/[}%]/g, "")}}`;
      const refusal = getRefusal(() => noop.as(layout));
      if (refusal) expect(refusal).toContain("Put text in single quotes");
      else expect(at(1e12, layout)).not.toMatch(/undefined|NaN/);
    }));
});

describe("placeholders", () => {
  const getMessage = (...args) => {
    let message;
    noop.to((entry) => (message = entry.message)).info(...args);
    return message;
  };
  const template = soup("%s", "%d", "%i", "%f", "%j", "%c", "%%", "%", "%x", " ", "$&");

  test("texts and numbers come out as from util.format", () =>
    check(template, fc.array(fc.oneof(fc.stringMatching(/^[a-z%1-9$&]*$/), fc.integer())), (text, values) => {
      fc.pre(!/%[oO]/.test(text));
      // util.format loses what it cannot show: whatever `%c` takes, and a text that it makes NaN.
      fc.pre(!text.includes("%c") && !format(text, ...values).includes("NaN") && !/%[df][\da-f]/i.test(text));
      expect(getMessage(text, ...values)).toBe(format(text, ...values));
    }));

  test("any values give an entry", () => {
    const value = fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true, withTypedArray: true });
    check(template, fc.array(value, { maxLength: 4 }), (text, values) => {
      expect(getMessage(text, ...values)).toEqual(expect.any(String));
    });
  });
});

describe("configurations", () => {
  const KEYS = `configuration loggers logger root appenders appender appender-ref ref filters RegexFilter regex Console
    Recorder PatternLayout JSONLayout layout pattern type name level redact properties styles size __proto__`;
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5, depthSize: "large" },
      fc.constantFrom("Console", "Recorder", "info", "a", "%m", "(", "", 0, -1, true, null),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom(...KEYS.split(/\s+/)), tie("value"), { maxKeys: 3 }),
    ),
  }));
  const config = fc.dictionary(fc.constantFrom("configuration", "loggers", "appenders", "filters"), value, {
    maxKeys: 2,
  });

  test("any JSON is taken, or refused with a path while the old one stays", () =>
    check(config, (input) => {
      const messages = [];
      configure({ appenders: [(entry) => messages.push(entry.message)] });
      const refusal = getRefusal(() => configure(JSON.parse(JSON.stringify(input))));
      if (!refusal) return expect(getRefusal(() => getLogger("a").enabled("info"))).toBeUndefined();
      expect(refusal).toMatch(/^mLog: \S+ (is|must|needs|has) /);
      getLogger().info("kept");
      expect(messages).toEqual(["kept"]);
    }));

  test("a list inside the list of appenders is refused", () => {
    expect(() => configure({ appenders: [[]] })).toThrow("appenders[0] must be an object, but is []");
  });

  test("both forms give each logger the same level", () => {
    const level = fc.constantFrom(...LEVELS);
    check(level, fc.dictionary(fc.constantFrom("a", "a.b", "c"), level), (root, levels) => {
      const logger = Object.entries(levels).map(([name, level]) => ({ name, level }));
      const read = (input) => {
        configure(input);
        return ["", "a", "a/b/x", "c"].map((name) => LEVELS.findLast(getLogger(name).enabled));
      };
      const expected = [root, levels.a ?? root, levels["a.b"] ?? levels.a ?? root, levels.c ?? root];
      expect(read({ loggers: [{ root: true, level: root }, ...logger] })).toEqual(expected);
      expect(read({ configuration: { loggers: { root: { level: root }, logger } } })).toEqual(expected);
    });
  });

  test("a damaged file gives what JSON.parse gives, or a line that it has", () =>
    check(config, fc.nat(), soup(...'{}[],:"\n'), fc.constantFrom("utf8", "utf16le"), (input, at, junk, encoding) => {
      const whole = JSON.stringify(input, null, 1);
      const text = whole.slice(0, at % whole.length) + junk + whole.slice(at % whole.length);
      let result;
      try {
        result = parseJson(Buffer.from("\ufeff" + text, encoding));
      } catch (error) {
        expect(() => JSON.parse(text)).toThrow();
        expect(error).toBeInstanceOf(JsonError);
        return expect(text.split(/\r\n?|\n/)[error.line - 1]).toBeDefined();
      }
      expect(result).toEqual(JSON.parse(text));
    }));

  test("any two .mlogrc.json files are taken, or refused by name", () => {
    const pairs = fc.sample(fc.tuple(config, config), { seed: 9, numRuns });
    const project = createProject({ "home/.keep": "", "pairs.json": JSON.stringify(pairs) });
    const script = `
      const refusals = [];
      for (const [home, own] of require("./pairs.json")) {
        fs.writeFileSync("home/.mlogrc.json", JSON.stringify(home));
        fs.writeFileSync(".mlogrc.json", JSON.stringify(own));
        try { require("@mlog/runtime").loadConfig(); } catch (error) { refusals.push(error.message); }
      }
      console.log(JSON.stringify(refusals));`;
    const env = { HOME: project.path("home"), USERPROFILE: project.path("home") };
    const refusals = JSON.parse(project.node(["-e", script], { env }).stdout);
    expect(refusals.length).toBeGreaterThan(0);
    expect(refusals.length).toBeLessThan(numRuns);
    expect(refusals.filter((text) => CRASH.test(text) || !/^mLog: .*\.mlogrc\.json: \S/.test(text))).toEqual([]);
  });
});
