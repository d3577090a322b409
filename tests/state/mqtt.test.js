const { startBroker } = require("../support/broker");
const { until, useStates } = require("../support/state-services");

const { start, reports } = useStates();
const counter = (key, subscribe, rest) => ({ key, subscribe, template: "counter", ...rest });
const matching = (pattern) => expect.stringMatching(pattern);

let broker;
beforeAll(async () => (broker = await startBroker()));
afterAll(() => broker.close());
beforeEach(async () => {
  await broker.stop();
  await broker.restrict({});
  await broker.start();
  broker.published.length = broker.subscribed.length = 0;
});

async function connect(rules, mqtt = {}, count = 1) {
  const state = await start({ rules, mqtt: { uri: broker.uri, subscriptions: ["#"], ...mqtt } });
  await until(() => broker.subscribed.length >= count);
  return state;
}

/** Messages keep their order, so all before this one have arrived. */
async function settle(state, topic = "end") {
  const mark = Math.random();
  await broker.publish(topic, String(mark));
  await until(() => state.get(topic) === mark);
}

test("payloads are JSON, else text, and raw topics stay text", async () => {
  const state = await connect([], { raw: ["id/+"] });
  const payloads = { json: '{"a":[1]}', bom: "\ufeff2", text: "process.exit()", empty: "", "id/door": "1.10" };
  for (const [topic, payload] of Object.entries(payloads)) await broker.publish(topic, payload);
  await broker.publish("fits", "x".repeat(2 ** 20));
  await broker.publish("large", "x".repeat(2 ** 20 + 1));
  await settle(state);
  expect(Object.keys(payloads).map(state.get)).toEqual([{ a: [1] }, 2, "process.exit()", undefined, "1.10"]);
  expect([state.get("fits").length, state.get("large")]).toEqual([2 ** 20, undefined]);
  expect(reports).toEqual([matching(/"large" is ignored: 1048577 bytes is over the limit of 1 MiB/)]);
});

test("values are published as JSON with their qos and retain, and their echoes run no rule", async () => {
  const state = await connect([
    counter("count", "in", { mqtt: { qos: 1, retain: true } }),
    { key: "room", subscribe: "in", source: "setChild('name', 'hall')", children: { "*": { mqtt: true } } },
    counter("follower", ["count", "room/+"]),
  ]);
  await broker.publish("in", "1");
  await until(() => broker.published.length === 2);
  await settle(state);
  expect(broker.published.toSorted((a, b) => b.qos - a.qos)).toEqual([
    { topic: "count", payload: "1", qos: 1, retain: true },
    { topic: "room/name", payload: '"hall"', qos: 0, retain: false },
  ]);
  expect(state.get("follower")).toBe(2);
  expect(reports).toEqual([]);
});

test("a topic cannot set a rule's key, or pass for a tick or a log entry", async () => {
  await broker.publish("alarm", "7", true);
  const state = await connect([counter("alarm", ["log/#", "ticker/+/x"], { mqtt: true }), counter("lamp", "lamp/set")]);
  for (const topic of ["alarm", "log/error/app", "ticker/tick/x", "lamp/set"]) await broker.publish(topic, "9");
  await settle(state);
  await state.stop();
  expect([state.get("alarm"), state.get("lamp")]).toEqual([undefined, 1]);
  expect(reports).toEqual([
    matching(/"alarm" is ignored: only the rule "alarm" sets/),
    matching(/"log\/error\/app" is ignored/),
    matching(/"ticker\/tick\/x" is ignored/),
  ]);
});

test("filters that overlap are sent as one, and the topics that this adds are ignored", async () => {
  const subscriptions = ["a/b", "a/+", "a/+", "+/b", "$SYS/b", "c/d/e"];
  const state = await connect([counter("count", "a/b")], { subscriptions }, 3);
  for (const topic of ["a/b", "x/b", "x/y"]) await broker.publish(topic, "1");
  await settle(state, "a/end");
  expect(broker.subscribed.toSorted()).toEqual(["$SYS/b", "+/+", "c/d/e"]);
  expect([...["count", "x/b", "x/y"].map(state.get), reports]).toEqual([1, 1, undefined, []]);
});

test.each([[["$share/g/a/+", "$share/g/+/b"]], [["$queue/a/+", "$queue/+/b"]], [["a/+", "+/b", "$share/g/x/y"]]])(
  "%j are never widened",
  async (subscriptions) => {
    await connect([], { subscriptions }, subscriptions.length);
    expect(broker.subscribed).toEqual(subscriptions);
  },
);

test("if the broker refuses a joined filter, those that it joins stand in", async () => {
  await broker.restrict({ refused: ["+/+"] });
  await settle(await connect([], { subscriptions: ["a/+", "+/b"] }, 2), "a/end");
  expect(reports).toEqual([matching(/refused the subscription "\+\/\+", which joins/)]);
});

test("a key that is no legal topic is reported, and the connection lasts", async () => {
  const rule = { key: "k", subscribe: "in", source: "setChild(event.value, 1)", children: { "*": { mqtt: true } } };
  const state = await connect([rule]);
  for (const subkey of ["c++", "#1", "a\0", "\ud800", "x".repeat(70_000), "é😀"]) state.emit("in", subkey);
  await state.stop();
  await until(() => broker.published.length);
  expect(broker.published.map(({ topic }) => topic)).toEqual(["k/é😀"]);
  expect(reports).toEqual([matching(/"k\/c\+\+" is not published.*\+ or #/), matching(/65,535 bytes.*latest of 4/)]);
});

test("after a broker restart it subscribes again, sends what waited, and skips a retained message it has had", async () => {
  await broker.publish("door", "true", true);
  const state = await connect([counter("opened", "door", { mqtt: { qos: 1 } })]);
  await until(() => broker.published.length === 1);
  await settle(state);
  await broker.stop();
  await until(() => reports.length);
  state.emit("door", true);
  await broker.start({ topic: "door", payload: "true" });
  await until(() => broker.subscribed.length === 2 && broker.published.length === 2);
  await settle(state);
  expect(state.get("opened")).toBe(2);
  await broker.publish("door", "true");
  await until(() => broker.published.length === 3);
  expect(broker.published.map(({ payload }) => payload)).toEqual(["1", "2", "3"]);
  expect(reports).toEqual([matching(/^no connection to the MQTT broker/), matching(/^connected/)]);
});

test("with the broker down at the start, the queue is bounded, keeps each key's latest and counts the rest", async () => {
  await broker.stop();
  const rules = [counter("rare", "a", { mqtt: true }), counter("busy", "b", { mqtt: true })];
  const state = await start({ rules, mqtt: { uri: broker.uri } });
  await until(() => reports.length);
  state.emit("a");
  for (let count = 0; count < 10_002; count++) state.emit("b");
  state.flush();
  await broker.start();
  await until(() => broker.published.length === 4 && reports.length === 4);
  expect(broker.published.map(({ payload }) => payload)).toEqual(["1", "10000", "10001", "10002"]);
  expect(reports).toEqual([/ECONNREFUSED/, /queue .* is full/, /^connected/, /^9999 values were not/].map(matching));
});

test("a refused login is tried again, and reported once without the password", async () => {
  await broker.restrict({ password: "other" });
  const uri = broker.uri.replace("//", "//ann:s%40cret@");
  await start({ rules: [], mqtt: { uri, subscriptions: ["a"] } });
  await until(() => reports.length);
  await new Promise((resolve) => setTimeout(resolve, 400));
  await broker.restrict({ password: "s@cret" });
  await until(() => broker.subscribed.length);
  expect(reports).toEqual([matching(/Not authorized/), `connected to the MQTT broker ${broker.uri}`]);
  expect(reports.join()).not.toMatch(/cret|ann/);
});

test("a refused filter is tried again, and those that it covers stand in", async () => {
  await broker.restrict({ refused: ["#"] });
  const state = await connect([], { subscriptions: ["#", "a"] });
  await settle(state, "a");
  await broker.restrict({});
  await until(() => reports.length === 2);
  await settle(state, "b");
  expect(reports).toEqual([/refused the subscription "#"/, /accepted the subscription "#"/].map(matching));
});

test("a topic that makes the broker hang up does not block the others for ever", async () => {
  await broker.restrict({ refused: ["forbidden"] });
  const state = await connect([counter("forbidden", "a", { mqtt: { qos: 1 } }), counter("fine", "b", { mqtt: true })]);
  state.emit("a");
  await until(() => reports.length);
  state.emit("b");
  await until(() => broker.published.length);
  expect(broker.published.map(({ topic }) => topic)).toEqual(["fine"]);
  expect(reports).toContainEqual(matching(/hung up 3 times on "forbidden"/));
});

test("stopping straight after the start still publishes", async () => {
  const state = await start({ rules: [counter("count", "in", { mqtt: { qos: 2 } })], mqtt: { uri: broker.uri } });
  state.emit("in");
  await state.stop();
  await until(() => broker.published.length);
  expect([broker.published[0].qos, reports]).toEqual([2, []]);
});

test("stopping while offline counts what was never sent", async () => {
  await broker.stop();
  const state = await start({ rules: [counter("count", "in", { mqtt: true })], mqtt: { uri: broker.uri } });
  state.emit("in");
  await state.stop();
  await broker.start();
  expect(reports).toEqual([matching(/ECONNREFUSED/), "1 value was not published over MQTT"]);
});

test.each(["HOST/cret@HOST", "ann:100%cret@HOST"])("the address %j is refused, and not quoted", async (address) => {
  const uri = `mqtt://${address.replaceAll("HOST", new URL(broker.uri).host)}`;
  const error = await start({ rules: [], mqtt: { uri } }).catch((error) => error);
  expect(error.message).toMatch(/mqtt\.uri/);
  expect(error.message).not.toMatch(/cret/);
});
