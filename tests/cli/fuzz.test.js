const path = require("node:path");
const { gzipSync } = require("node:zlib");
const { collectGraph } = require("@mlog/collector");
const { buildSync } = require("esbuild");
const fc = require("fast-check");
const { createProject } = require("../support/project");
const { START, toLine, toLog, getReport } = require("../support/report");

// The command exports nothing, and a process for each case would be slow, so its readers are built alone.
const project = createProject();
const MODULES = ["logs/splitter", "logs/parse", "logs/times", "report/analysis", "report/chrome", "report/table"];
buildSync({
  stdin: {
    contents: [...MODULES, "view/viewer", "catalog/saved", "catalog/load", "errors"]
      .map((name) => `export * from "./${name}";`)
      .join(""),
    resolveDir: path.join(__dirname, "../../packages/cli/src"),
  },
  outfile: project.path("readers.cjs"),
  bundle: true,
  platform: "node",
  packages: "external",
  define: { IS_NODE: "true", "import.meta.url": '"file:///C:/unused"' },
});
const cli = require(project.path("readers.cjs"));

/** For a longer search: MLOG_FUZZ=100 npx jest cli/fuzz */
const SCALE = Number(process.env.MLOG_FUZZ ?? 1);
const check = (property, runs = 150) => fc.assert(property, { seed: 9, numRuns: runs * SCALE });
jest.setTimeout(20_000 * SCALE);

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
];
const encoding = fc.constantFrom(...ENCODINGS);

test("lines are the same in any encoding, with any line break, cut into any chunks", () => {
  const line = fc.string({ unit: fc.constantFrom(..."a {é€😀\u0a0d\u2028") });
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  check(
    fc.property(fc.array(line), fc.constantFrom("\n", "\r\n", "\r"), encoding, sizes, (rest, end, encode, sizes) => {
      const lines = ["first", ...rest, "last"];
      const bytes = encode(lines.join(end));
      const splitter = cli.createSplitter();
      const found = [];
      for (let at = 0, turn = 0; at < bytes.length; turn++)
        found.push(...splitter.push(bytes.subarray(at, (at += sizes[turn % sizes.length]))));
      expect([...found, ...splitter.end()]).toEqual(lines);
    }),
  );
});

describe("times", () => {
  const instant = fc.integer({ min: Date.UTC(2002, 0), max: Date.UTC(2100, 0) });

  test("a time is the same in any zone and spelling", () => {
    const spellings = [
      (text) => text,
      (text) =>
        text
          .replace("T", " ")
          .replace(".", ",")
          .replace(/:(\d\d)$/, "$1"),
    ];
    const quarters = fc.integer({ min: -48, max: 56 });
    check(
      fc.property(instant, quarters, fc.constantFrom(...spellings), (time, quarters, spell) => {
        const shift = quarters * 15 * 60_000;
        const zone = (shift < 0 ? "-" : "+") + new Date(Math.abs(shift)).toISOString().slice(11, 16);
        const text = spell(new Date(time + shift).toISOString().replace("Z", zone));
        expect(cli.createTimeReader()(`[${text}] [info]`)).toBe(time);
      }),
    );
  });

  test("a number is seconds, milliseconds, microseconds or nanoseconds, by its size", () => {
    check(
      fc.property(instant, fc.constantFrom(1e-3, 1, 1e3, 1e6), (time, unit) => {
        expect(cli.createParser()(JSON.stringify({ time: time * unit })).time).toBeCloseTo(time, 1);
      }),
    );
  });

  test("a clock in another program's line does not move the calls around it", () => {
    const part = fc.nat(99).map((number) => String(number).padStart(2, "0"));
    check(
      fc.property(fc.nat(22), fc.tuple(part, part, part), (hour, other) => {
        const lines = [`${hour}:00:00 Enter f: a.js`, `due at ${other.join(":")}`, `${hour}:00:02 Exit f: a.js`];
        const [enter, , exit] = lines.map(cli.createParser());
        expect(exit.time - enter.time).toBe(2000);
      }),
    );
  });

  test("what no clock shows is no time", () => {
    expect(["99:00:00", "10:75:00", "10:00:75"].map(cli.createTimeReader())).toEqual([undefined, undefined, undefined]);
  });
});

describe("logs", () => {
  // Few ids, so that calls repeat, lose their Enter and claim each other as callers.
  const id = fc.constantFrom("p-1", "p-2", "p-3", "p-4", "q-1");
  const phase = fc.constantFrom("enter", "exit");
  const name = fc.constantFrom("f", "g", "__proto__", "\x1b[2J");
  const odd = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(1e308, -1, 7e15, "00:00:00", "error"));
  const ms = fc.oneof(fc.nat(50), odd);
  const entry = fc
    .tuple(
      phase,
      fc.nat(50),
      name,
      id,
      fc.option(id, { nil: undefined }),
      fc.record({ ms, error: odd }, { requiredKeys: [] }),
    )
    .map((parts) => toLine(...parts));
  const field = fc.constantFrom("time", "level", "logger", "message", "data", "error", "file", "line", "call", "pid");
  const mistyped = fc
    .tuple(entry, field, odd)
    .map(([line, key, value]) => JSON.stringify({ ...JSON.parse(line), [key]: value }));
  const cut = fc.tuple(entry, fc.nat(200)).map(([line, end]) => line.slice(0, end));
  const words = [
    "Enter f: a.js",
    "Exit f: a.js",
    "Exit g: C:\\a\\b.ts",
    " (1.5 ms)",
    ` (${"9".repeat(400)} ms)`,
    "23:59:59.5 ",
  ];
  const plain = fc.string({
    unit: fc.constantFrom(...words, "2026-01-01 ", "0:00:01 ", "    Error: x", "      at f", "\x1b["),
    maxLength: 4,
  });
  const log = fc.array(fc.oneof({ arbitrary: entry, weight: 5 }, mistyped, cut, plain), { maxLength: 40, size: "max" });
  const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
  const countCalls = ({ children }) => sum(children.map((child) => child.calls + countCalls(child)));

  test("any lines give a report whose figures agree, and a trace that has each call", () => {
    check(
      fc.property(log, (lines) => {
        let text = "";
        const trace = new cli.ChromeTrace((part) => (text += part));
        const analysis = new cli.Analysis(trace);
        for (const record of lines.map(cli.createParser())) analysis.add(record);
        const report = analysis.finish(["log"], lines.length);
        trace.finish();

        const slices = JSON.parse(text).traceEvents.filter(({ ph }) => ph === "X");
        const counts = [sum(report.functions.map(({ calls }) => calls)), countCalls(report.tree), slices.length];
        expect(counts).toEqual([report.calls, report.calls, report.calls]);
        // Perfetto holds times as nanoseconds in 63 bits.
        expect(slices.filter(({ ts, dur }) => !(ts >= 0 && dur >= 0 && (ts + dur) * 1000 < 2 ** 63))).toEqual([]);
        expect(report.functions.filter(({ selfMs = 0, totalMs = 0 }) => !(selfMs >= 0 && selfMs <= totalMs))).toEqual(
          [],
        );
        const table = cli.formatTable(report, { sort: "total", top: 30, colors: false });
        expect(["NaN", "Infinity", "\x1b"].filter((bad) => table.includes(bad))).toEqual([]);
      }),
    );
  });

  test("a recursive call that outlives its caller keeps its duration when its Exit has no time", () => {
    const analysis = new cli.Analysis();
    const lines = [
      toLine("enter", 0, "f", "p-1"),
      toLine("enter", 1, "f", "p-2", "p-1"),
      toLine("exit", 1, "f", "p-1", undefined, { ms: 1 }),
      toLine("exit", 5, "f", "p-2", "p-1", { ms: 4, time: null }),
    ];
    for (const record of lines.map(cli.createParser())) analysis.add(record);
    expect(analysis.finish([], 4).functions).toMatchObject([{ totalMs: 5 }]);
  });

  test("the viewer shows any line, and no control character", () => {
    check(
      fc.property(log, (lines) => {
        const shown = lines.map(cli.createViewer("", (_part, text) => text));
        expect(shown.filter((text) => !text.endsWith("\n") || text.includes("\x1b"))).toEqual([]);
      }),
      50,
    );
  });

  test("calls that are each other's callers, deep values and lines full of markers are all read", () => {
    const deep = "[".repeat(20_000) + "]".repeat(20_000);
    const lines = [
      toLine("enter", 0, "g", "p-2", "p-1"),
      toLine("exit", 1, "f", "p-1", "p-2", { ms: 1, error: "DEEP", data: { deep: "DEEP" } }).replaceAll('"DEEP"', deep),
      toLine("exit", 2, "g", "p-2", "p-1", { ms: 2 }),
      "Enter a: ".repeat(500_000),
    ];
    project.write("odd.log", toLog(lines));
    expect(getReport(project, ["odd.log"])).toMatchObject({ start: START, paths: { f: 1, "f>g": 1 } });
    const view = cli.createViewer("", (_part, text) => text);
    expect(view(lines[1])).toContain("Exit f");
  });
});

describe("saved graphs", () => {
  class Cart {
    add() {}
  }
  const graph = collectGraph({ Cart, tax: { rate() {} } }, { key: "exports" });
  const text = JSON.stringify(graph);
  const toCatalog = (value) => cli.toCatalog(value, "graph.json", {});

  test("a whole file is read in any encoding, and one that is cut is refused by name", () =>
    check(
      fc.asyncProperty(encoding, fc.boolean(), fc.option(fc.nat(), { freq: 3 }), async (encode, isZipped, end) => {
        const bytes = isZipped ? gzipSync(encode(text)) : encode(text);
        project.write("graph.json", end === null ? bytes : bytes.subarray(0, end % bytes.length));
        const found = await cli.readSaved(project.path("graph.json")).catch((error) => error);
        if (end === null) expect(JSON.stringify(found)).toBe(text);
        else expect(found instanceof cli.UserError && found.message).toMatch(/^Cannot read .*graph\.json: .+\. [A-Z]/);
      }),
      40,
    ));

  test("a graph with any value replaced gives a catalog or a clear error", () => {
    const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.nat(20), fc.constantFrom("__proto__", "constructor"));
    check(
      fc.property(fc.array(fc.nat(), { minLength: 1, maxLength: 5 }), value, (steps, value) => {
        const copy = JSON.parse(text);
        let [owner, key] = [{ copy }, "copy"];
        for (const step of steps) {
          const keys = owner[key] instanceof Object ? Object.keys(owner[key]) : [];
          if (keys.length > 0) [owner, key] = [owner[key], keys[step % keys.length]];
        }
        owner[key] = value;
        let found;
        try {
          found = toCatalog(copy);
        } catch (error) {
          expect(error instanceof cli.UserError && error.message).toMatch(/^graph\.json is no graph.*Make a graph/);
          return;
        }
        expect(
          Object.values(found)
            .flat()
            .filter((name) => typeof name !== "string"),
        ).toEqual([]);
      }),
      60,
    );
  });
});
