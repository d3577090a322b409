const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const fc = require("fast-check");
const { rule, useRules } = require("../support/rules");

const start = useRules();

describe("the manual's examples", () => {
  const page = fs.readFileSync(path.join(__dirname, "../../docs/state.md"), "utf8");
  const samples = Array.from(page.matchAll(/^```yaml\n(.*?)^```/gms), (match) => match[1]);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "mlog-rules-"));
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  function startSample(key) {
    const file = path.join(folder, `${key}.yml`);
    fs.writeFileSync(
      file,
      samples.find((sample) => sample.includes(`key: ${key}`)),
    );
    return start(file);
  }

  test("a chain", async () => {
    const state = await startSample("fahrenheit");
    state.send("celsius", 10, 20, 40);
    expect(state.valuesOf("fahrenheit")).toEqual([50, 68, 104]);
    expect(state.valuesOf("too_hot")).toEqual([false, true]);
  });

  test("children", async () => {
    const state = await startSample("room");
    state.send("sensors/hall", { temperature: 18 }, { temperature: 18 }, { temperature: 19 });
    expect(state.valuesOf("room/hall")).toEqual([18, 19]);
  });

  test("an async rule", async () => {
    const state = await startSample("doorbell");
    state.send("button", true);
    await jest.advanceTimersByTimeAsync(1999);
    expect(state.get("doorbell")).toBe("ringing");
    await jest.advanceTimersByTimeAsync(1);
    expect(state.get("doorbell")).toBe("quiet");
  });

  test("a worker that goes quiet", async () => {
    const state = await startSample("worker_quiet");
    jest.advanceTimersByTime(31_000);
    expect(state.get("worker_quiet")).toBe(false);
    jest.advanceTimersByTime(1000);
    state.send("worker/heartbeat", 1);
    expect(state.valuesOf("worker_quiet")).toEqual([false, true, false]);
  });

  test("a template with params", async () => {
    const state = await startSample("bath_too_hot");
    state.send("bath", 50);
    state.send("soup", 50);
    expect([state.get("bath_too_hot"), state.get("soup_too_hot")]).toEqual([true, false]);
  });

  test("a fault names the file and the line", async () => {
    const state = await startSample("room");
    state.send("sensors/hall", null);
    expect(state.faults).toEqual([expect.stringMatching(/^rule "room" \(.*room\.yml:4\) failed: TypeError/)]);
  });
});

test("presence lapses 30 seconds after motion", async () => {
  const source = `
    if (currentValue?.active) {
      if (event.name === "ticker/tick" && Date.now() > currentValue.inactiveAt) set({ active: false });
    } else if (event.name !== "ticker/tick") set({ active: true, inactiveAt: Date.now() + 30000 });`;
  const state = await start([rule("presence", ["ticker/tick", "motion1/detected"], source)]);
  const inactiveAt = Date.now() + 30_000;
  state.send("motion1/detected", true);
  jest.advanceTimersByTime(30_000);
  expect(state.get("presence")).toEqual({ active: true, inactiveAt });
  jest.advanceTimersByTime(1000);
  expect(state.get("presence")).toEqual({ active: false });
});

test.each([
  ["alias", {}, [1, { a: [2] }], [1, { a: [2] }]],
  ["pick", { field: "a" }, [{ a: 1, b: 2 }], [1]],
  ["inside", { min: 1, max: 3 }, [0, 1, 2, 3, 4], [false, false, true, false, false]],
  ["within", { min: 1, max: 3 }, [0, 1, 2, 3, 4], [false, true, true, true, false]],
  ["outside", { min: 1, max: 3 }, [0, 1, 2, 3, 4], [true, false, false, false, true]],
  ["above", { threshold: 1 }, [0, 1, 2], [false, false, true]],
  ["below", { threshold: 1 }, [0, 1, 2], [true, false, false]],
  ["counter", {}, [9, 9], [1, 2]],
  ["bool", {}, [0, "on"], [false, true]],
  ["not", {}, [0, "on"], [true, false]],
  ["toggle", {}, [0, 0, 0], [true, false, true]],
])("the template %s", async (template, params, given, expected) => {
  const state = await start([{ key: "out", subscribe: "in", template, params }]);
  state.send("in", ...given);
  expect(state.valuesOf("out")).toEqual(expected);
});

test("the scope", async () => {
  const source = "console.info(key); set({ event, params, subscriptions, many: state.getMany(['b', 'a/x']) })";
  const info = jest.spyOn(console, "info").mockImplementation();
  const state = await start([rule("out", ["a/+"], source, { params: { p: 1 } })]);
  state.send("b", 2);
  state.send("a/x", 1);
  const event = { key: "a/x", name: "a/x", value: 1 };
  expect(state.get("out")).toEqual({ event, params: { p: 1 }, subscriptions: ["a/+"], many: [2, 1] });
  expect(info).toHaveBeenCalledWith("out");
});

test.each([
  "let n = 0; do n++; while (n < 40); for (;;) if (n++ > 50) break; return n",
  "let n = 0; a: for (const x of [1, 2]) for (const y in [1, 2]) { if (y > 0) continue a; n += x } return n",
  "const key = 1, state = (x) => (y) => ({ x, y }); return state(key)(2)",
  "class A { static n = 0; static { while (A.n < 3) A.n++ } get b() { return 1 } } class B extends A { constructor() { super() } } return [A.n, new B().b]",
  "function* g() { for (;;) yield 1 } const [a, b] = g(); return a + b // done",
  "return/a+/.test('caa')",
  "return ['a1b22'.replace(/(\\d)+/g, (m) => m.length), 'a, b'.split(/,\\s*/), /(?<x>b)/.exec('ab').groups.x]",
  "return [[...'a1b2'.matchAll('\\\\d')].length, 'abc'.search('c'), ('ab').match(/./g), RegExp('a', 'i').test('A'), /a/ instanceof RegExp]",
  "const o = { s: 'a', search(x) { return this.s + x } }; return [o.no?.s.match('a') ?? 0, o.no?.match('a') ?? 0, o.search('(')]",
  "const r = /a/y; r.test('aa'); let n = 0; n || n++; n ? n++ : 0, n++; return [r.lastIndex, n, `${/b/g}`]",
  "const o = { a: 1, b: 2 }; delete o?.a; return o",
  "let a = 1, b = 2; const next = () => a++\n[a, b] = [b, a]; return [a, b]",
  "const o = {}; try { o?.text.match('a') } catch (error) { return error.name }",
  "const o = { s: 'ab', f() { return this.s } }; return [o.f?.().match('b')[0], o.no?.s.match('a')[0].search('a') ?? 0]",
  "return ['ab'. /* a.b */ search('b'), /a/.constructor === RegExp]",
])("guards do not change the result of %s", async (body) => {
  const state = await start([rule("out", "in", `set((() => { ${body}\n})())`)]);
  state.send("in", 1);
  expect(state.faults).toEqual([]);
  expect(state.get("out")).toEqual(new Function(body)());
});

test("wildcards match as in MQTT, and an event reaches a rule once", async () => {
  const toPattern = (filter) =>
    new RegExp(
      `^${filter
        .replace(/\$/g, "\\$")
        .replace(/^(?=[+#])/, "(?!\\$)")
        .replace(/\+/g, "[^/]*")
        .replace("/#", "(/.*)?")
        .replace("#", ".*")}$`,
    );
  const join = (...parts) =>
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }).map((all) => all.join("/"));
  const filter = fc.tuple(join("a", "b", "+", "$a"), fc.constantFrom("", "/#")).map((parts) => parts.join(""));
  const filters = fc.sample(fc.uniqueArray(filter, { minLength: 2, maxLength: 2 }), { seed: 1, numRuns: 60 });
  const names = fc.sample(join("a", "b", "$a", "c"), { seed: 2, numRuns: 60 });
  const source = "if (event.value === 'sent') setChild('got', event.name)";
  const state = await start(filters.map((subscribe, index) => rule(`r${index}`, subscribe, source)));
  for (const name of names) state.send(name, "sent");
  filters.forEach((pair, index) => {
    const expected = names.filter((name) => pair.some((one) => toPattern(one).test(name)));
    expect(state.valuesOf(`r${index}/got`)).toEqual(expected);
  });
});

test("a burst gives what a trickle would, past the size of the queue too", async () => {
  const state = await start([
    rule("double", "in", "set(event.value * 2)"),
    rule("agreed", "double", "if (event.value === state.get('in') * 2) set((currentValue ?? 0) + 1)"),
  ]);
  for (let index = 0; index < 10_005; index++) state.emit("in", index);
  expect(state.get("agreed")).toBe(10_000);
  jest.advanceTimersByTime(0);
  expect(state.get("agreed")).toBe(10_005);
});

describe("timing", () => {
  test("distinct compares with ===", async () => {
    const state = await start([rule("out", "in", "set(event.value ?? currentValue)", { distinct: true })]);
    state.send("in", 1, 1, "1", {}, {}, null);
    expect(state.valuesOf("out")).toEqual([1, "1", {}, {}]);
  });

  test("debounce waits for quiet, for each child alone", async () => {
    const state = await start([rule("out", "in/+", "setChild(event.name[3], event.value)", { debounce: 100 })]);
    state.send("in/a", 1);
    state.send("in/b", 1);
    jest.advanceTimersByTime(99);
    state.send("in/a", 2);
    jest.advanceTimersByTime(99);
    expect([state.valuesOf("out/a"), state.valuesOf("out/b")]).toEqual([[], [1]]);
    jest.advanceTimersByTime(1);
    expect(state.valuesOf("out/a")).toEqual([2]);
  });

  test("throttle sends the first and the last, and stopping stores what it holds", async () => {
    const state = await start([
      rule("out", "in", "set(event.value); setInterval(() => {}, 5000)", { throttle: 100 }),
      rule("next", "out", "set(event.value)", { debounce: 1000 }),
    ]);
    state.send("in", 1, 2, 3);
    jest.advanceTimersByTime(99);
    expect(state.valuesOf("out")).toEqual([1]);
    jest.advanceTimersByTime(1);
    state.send("in", 4);
    expect(state.valuesOf("out")).toEqual([1, 3]);
    await state.stop();
    expect([state.valuesOf("out"), state.get("next")]).toEqual([[1, 3, 4], 4]);
    expect(jest.getTimerCount()).toBe(0);
  });
});

describe("tickers", () => {
  const listen = (...names) => start(names.map((name) => rule(name, `ticker/${name}`, "set(event.value)")));

  test("run only if subscribed to", async () => {
    await start([rule("out", "in", "set(1)")]);
    expect(jest.getTimerCount()).toBe(0);
  });

  test("fire as each period begins", async () => {
    const state = await listen("tick", "minute", "quarter", "hour");
    jest.advanceTimersByTime(3_600_000);
    expect(["tick", "minute", "quarter", "hour"].map((name) => state.valuesOf(name).length)).toEqual([3600, 60, 4, 1]);
    expect(state.valuesOf("tick").filter(({ time }) => time % 1000)).toEqual([]);
    const time = new Date(2022, 5, 5, 22, 25).getTime();
    const first = { time, hour: 22, minute: 25, quarter: 15, day: 5, month: 6, year: 2022, dayOfWeek: 1 };
    expect(state.valuesOf("minute")[0]).toEqual(first);
  });

  test("fire once after a jump forward, and go on after a jump back", async () => {
    const state = await listen("minute");
    jest.setSystemTime(Date.now() + 7_200_000);
    jest.advanceTimersByTime(2000);
    jest.setSystemTime(Date.now() - 18_020_000);
    jest.advanceTimersByTime(80_000);
    expect(state.valuesOf("minute").map(({ hour, minute }) => `${hour}:${minute}`)).toEqual(["0:25", "19:26"]);
  });

  // Each change is at 02:00 or 03:00 local time. A process of its own, since Jest's cannot change its zone.
  test.each([
    ["Australia/Adelaide", "2022-04-02T16:30Z", ["-60 2:0", "0 2:0", "60 3:0"]],
    ["America/New_York", "2022-03-13T07:00Z", ["-60 1:0", "0 3:0", "60 4:0"]],
  ])("follow local hours through daylight saving in %s", (TZ, change, expected) => {
    const script = `const { timers } = require("node:test").mock;
      const change = Date.parse("${change}");
      timers.enable({ apis: ["Date", "setTimeout"], now: change - 90 * 60000 });
      const rules = [{ key: "hour", subscribe: "ticker/hour", template: "alias" }];
      const onChange = (_, { time, hour, minute }) => console.log("%d %d:%d", (time - change) / 60000, hour, minute);
      require("@mlog/state").startState({ rules }, { onChange }).then(() => {
        for (let minute = 0; minute < 180; minute++) timers.tick(60000);
      });`;
    const options = { cwd: __dirname, env: { ...process.env, TZ }, encoding: "utf8" };
    const output = execFileSync(process.execPath, ["--no-warnings", "-e", script], options);
    expect(output.trim().split("\n")).toEqual(expected);
  });
});
