// One program, and what its log must say, for Node and for browsers.
const { compile } = require("../support/compile");

const REQUESTS = 100;

const SOURCE = `
  import { configure, mLog } from "@mlog/runtime";
  mLog.logFile("debug");

  const effects = [];
  let wait;

  function mark(request, step) {
    effects.push(request + " " + step);
    mLog.info(step, { request });
  }
  async function load(request) {
    await wait(request);
    mark(request, "loaded");
  }
  async function refuse(request) {
    await wait(request);
    throw new RangeError("refused " + request);
  }
  function passOn(request) {
    return load(request);
  }
  async function handOver(request) {
    return refuse(request);
  }
  function* digits(request) {
    try {
      yield 1;
      mark(request, "digit");
      yield 2;
    } catch {
      mark(request, "thrown in");
    }
  }
  function* numbers(request) {
    yield* digits(request);
    mark(request, "delegated");
  }
  async function* rows(request) {
    try {
      yield await load(request);
      mark(request, "row");
      yield 2;
    } finally {
      await wait(request);
      mark(request, "closed");
    }
  }
  async function* pages(request) {
    yield* rows(request);
    mark(request, "paged");
  }
  async function* listed() {
    yield* [1, 2];
  }
  async function takeFirst(request) {
    for await (const item of [request, request]) break;
    mark(request, "left a list");
  }
  async function handle(request) {
    await load(request);
    await Promise.all([load(request), passOn(request)]);
    try {
      await handOver(request);
    } catch {
      mark(request, "caught");
      await wait(request);
    } finally {
      mark(request, "finally");
    }
    try {
      try {
        await refuse(request);
      } finally {
        mark(request, "unwinding");
      }
    } catch {}
    for (const number of numbers(request)) await wait(request);
    const stepped = digits(request);
    stepped.next();
    await wait(request);
    stepped.throw(new Error("stop"));
    for await (const page of pages(request)) mark(request, "page");
    for await (const row of rows(request)) break;
    for await (const item of listed()) break;
    await takeFirst(request);
    mark(request, "done");
  }

  async function pay(user, { card }, ...items) {
    mLog.logFunc("debug", { args: true, result: true });
    await null;
    return { paid: card.number.length, password: user.password };
  }
  async function sleep() {
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  function leaf(place) {
    mLog.logFunc("debug", { args: true });
  }
  // mlog-ignore
  async function untraced() {
    leaf("untraced, before its await");
    await null;
    leaf("untraced, after its await");
  }
  async function edges() {
    [0].forEach(() => leaf("a callback that is called at once"));
    await untraced();
    await Promise.resolve().then(() => leaf("a then callback"));
    await new Promise((resolve) => setTimeout(() => resolve(leaf("a timer"))));
    leaf("after awaiting a timer");
  }

  // mlog-ignore
  export async function run() {
    let entries = [];
    configure({ redact: ["password", "card.number"], appenders: [(entry) => void entries.push(entry)] });
    const record = async (action) => {
      entries = [];
      await action();
      return entries.map(({ error, ...entry }) => ({ ...entry, error: error && error.name + ": " + error.message }));
    };
    const serve = async () => {
      let isBusy = true;
      // It shows the tick of every effect, and that no call stays current while it is paused.
      const watch = async () => {
        for (let tick = 0; isBusy && tick < 500; tick++, await null) {
          effects.push("tick");
          mLog.info("bystander");
        }
      };
      const watching = watch();
      await Promise.all(Array.from({ length: ${REQUESTS} }, (_, request) => handle(request)));
      isBusy = false;
      await watching;
    };
    let turn = 0;
    wait = async (request) => {
      for (let ticks = (request * 7 + turn++) % 5; ticks > 0; ticks--) await null;
    };
    const onTicks = await record(serve);
    const order = effects.splice(0);
    wait = (request) => new Promise((resolve) => setTimeout(resolve, (request + turn++) % 3));
    const onTimers = await record(serve);
    const user = { name: "Ann", password: "hunter2", note: "x".repeat(1e6) };
    user.self = user;
    const values = await record(() => pay(user, { card: { number: "4111-1111" } }, ...Array(5000).fill(0)));
    const start = performance.now();
    const slept = await record(sleep);
    const elapsed = performance.now() - start;
    return { onTicks, onTimers, order, values, slept, elapsed, edges: await record(edges), password: user.password };
  }`;

const marked = (step) => `mark(${step})`;
const LOAD = `load(${marked("loaded")})`;
const EXPECTED_TREE = `handle(${[
  LOAD,
  LOAD,
  `passOn(${LOAD})`,
  "handOver!(refuse!())",
  marked("caught"),
  marked("finally"),
  "refuse!()",
  marked("unwinding"),
  `numbers(digits(${marked("digit")}) ${marked("delegated")})`,
  `digits(${marked("thrown in")})`,
  `pages(rows(${LOAD} ${marked("row")} ${marked("closed")}) ${marked("paged")})`,
  marked("page"),
  marked("page"),
  `rows(${LOAD} ${marked("closed")})`,
  "listed()",
  `takeFirst(${marked("left a list")})`,
  marked("done"),
].join(" ")})`;

/** The root calls, each with its `text` (`!` marks an error) and the requests that were logged under it. */
function toTrees(entries) {
  const calls = new Map();
  const roots = [];
  for (const { call, message, data, error } of entries) {
    if (call?.phase === "enter") {
      calls.set(call.id, { name: call.name, children: [], exits: 0 });
      (call.parent ? calls.get(call.parent).children : roots).push(calls.get(call.id));
    } else if (call?.phase === "exit") {
      calls.get(call.id).exits++;
      calls.get(call.id).error = error;
    } else if (call) calls.get(call.id).children.push({ message, request: data?.request });
  }
  const print = ({ message, name, error, children, exits }) =>
    message ?? `${name}${error ? "!" : ""}(${children.map(print).join(" ")})${exits === 1 ? "" : ` ${exits} exits`}`;
  const getRequests = (node) => node.children?.flatMap(getRequests) ?? [node.request];
  return roots.map((root) => ({ text: print(root), requests: [...new Set(getRequests(root))] }));
}

/** Defines the tests. `execute` runs an ES module's text and gives the result of its `run()`. */
function testCallTrees(execute) {
  let traced;
  const load = async () => {
    traced ??= await execute(compile(SOURCE, { backend: "runtime" }));
    return traced;
  };

  test.each(["onTicks", "onTimers"])("100 interleaved requests each have their own whole tree: %s", async (key) => {
    const entries = (await load())[key];
    expect(toTrees(entries)).toEqual(
      Array.from({ length: REQUESTS }, (_, request) => ({ text: EXPECTED_TREE, requests: [request] })),
    );
    // All were open at once.
    const phases = entries.flatMap(({ call }) => (call?.name === "handle" ? call.phase : []));
    expect(phases.indexOf("exit")).toBe(REQUESTS);
  });

  test("code that runs between a call's steps is in no call", async () => {
    const bystanders = (await load()).onTicks.filter(({ message }) => message === "bystander");
    expect(bystanders.length).toBeGreaterThan(40);
    expect(bystanders.filter(({ call }) => call)).toEqual([]);
  });

  test("every effect happens on the same tick as in the source", async () => {
    const { order } = await load();
    const plain = await execute(SOURCE);
    expect(plain.onTicks.some(({ call }) => call)).toBe(false);
    expect(order.length).toBeGreaterThan(REQUESTS * 15);
    expect(order).toEqual(plain.order);
  });

  test("an Exit repeats its Enter, and adds the duration and the error", async () => {
    const { slept, elapsed, onTicks } = await load();
    const [enter, exit] = slept.map(({ call }) => call);
    expect(enter).toEqual({ id: expect.any(String), name: "sleep", phase: "enter" });
    expect(exit).toEqual({
      ...enter,
      phase: "exit",
      ms: expect.any(Number),
      busyMs: expect.any(Number),
      syncMs: expect.any(Number),
    });
    expect(exit.ms).toBeGreaterThan(20);
    expect(exit.ms).toBeLessThanOrEqual(elapsed + 0.001);
    const errors = onTicks.filter(({ call }) => call?.name === "handOver").flatMap(({ error }) => error ?? []);
    expect(errors.sort()).toEqual(Array.from({ length: REQUESTS }, (_, n) => `RangeError: refused ${n}`).sort());
  });

  test("arguments are named, and they and the result are redacted and bounded", async () => {
    const { values, password } = await load();
    const [{ args }, { result }] = values.map(({ data }) => data);
    expect(Object.keys(args)).toEqual(["user", "card", "items"]);
    expect(args.user.name).toBe("Ann");
    expect(result.paid).toBe(9);
    expect(JSON.stringify(values)).not.toMatch(/hunter2|4111/);
    expect(JSON.stringify(values).length).toBeLessThan(30_000);
    expect(password).toBe("hunter2");
  });

  test("untraced code keeps the parent until it pauses, and a timer has none", async () => {
    const [outer, ...inner] = (await load()).edges.filter(({ call }) => call.phase === "enter");
    expect(inner.map(({ data, call }) => [data.args.place, call.parent])).toEqual([
      ["a callback that is called at once", outer.call.id],
      ["untraced, before its await", outer.call.id],
      ["untraced, after its await", undefined],
      ["a then callback", undefined],
      ["a timer", undefined],
      ["after awaiting a timer", outer.call.id],
    ]);
  });
}

module.exports = { testCallTrees, toTrees };
