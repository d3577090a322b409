const { checkState } = require("@mlog/state");
const { useStates } = require("../support/state-services");

const { start, reports } = useStates();
const below = (threshold, subscribe = "in") => ({ key: "low", subscribe, template: "below", params: { threshold } });

test.each([
  [below("10%"), /such as 10\.$/],
  [below("1,5"), /such as 1\.5\.$/],
  [below("1,500"), /1500 or 1\.500/],
  [below(NaN), /not a number/],
  [{ ...below(1), params: { threshold: 1, 5: null } }, /comma cuts a number/],
  [below(1, "log/error/*"), /Write "log\/error\/#"/],
  [below(1, "a/*/c"), /Write "a\/\+\/c"/],
  [below(1, "a, b"), /Write a list: \["a", "b"\]/],
])("%j is reported with its fix, and runs", async (rule, fix) => {
  await start({ rules: [rule] });
  expect(reports).toEqual([expect.stringMatching(fix)]);
});

test.each([1.5, "10", "2026-01-01", "22:00"])("the threshold %j is sound", (threshold) => {
  expect(checkState({ rules: [below(threshold)] }).warnings).toBeUndefined();
});

test("null and blank text are not compared as 0", async () => {
  const state = await start({ rules: [below(10)] });
  const results = [null, "", " ", 0].map((value) => (state.emit("in", value), state.flush(), state.get("low")));
  expect(results).toEqual([undefined, undefined, undefined, true]);
});

test("labels that hold commas and colons stay apart", async () => {
  const rule = (key, labels) => ({ key, subscribe: "in", template: "counter", metric: { name: "m", labels } });
  const rules = [rule("one", { a: "x,b:y", b: "z" }), rule("two", { a: "x", b: "y,b:z" })];
  const state = await start({ rules, metrics: [{ name: "m", labelNames: ["a", "b"] }], http: { port: 0 } });
  state.emit("in");
  state.flush();
  const text = await (await fetch(new URL("/metrics", state.url))).text();
  expect(text.match(/^m.*/gm)).toEqual(['m{a="x,b:y",b="z"} 1', 'm{a="x",b="y,b:z"} 1']);
});
