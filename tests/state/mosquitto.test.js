const { connectAsync } = require("mqtt");
const { hasMosquitto, startMosquitto } = require("../support/mosquitto");
const { createProject } = require("../support/project");
const { startCommand } = require("../support/state-command");
const { until, useStates } = require("../support/state-services");
const { describeWith } = require("../support/systems");

describeWith(
  "Mosquitto",
  hasMosquitto,
  "mosquitto is not installed. Install it with: apt-get install mosquitto",
  () => {
    const { start, reports } = useStates();
    const SIXTY = Array.from({ length: 60 }, (_, index) => index + 1);
    let broker, peer, received;
    beforeAll(async () => (broker = await startMosquitto()));
    afterAll(() => broker.close());
    beforeEach(async () => {
      received = [];
      peer = await connectAsync(broker.uri);
      peer.on("message", (_topic, payload) => received.push(Number(payload)));
      await peer.subscribeAsync("out", { qos: 1 });
    });
    afterEach(() => peer.endAsync(true));

    async function connect(rules, subscriptions) {
      const before = broker.countSubscriptions(subscriptions.at(-1));
      const state = await start({ rules, mqtt: { uri: broker.uri, subscriptions } });
      await until(() => broker.countSubscriptions(subscriptions.at(-1)) > before);
      return state;
    }
    const publish = (topic, payload, options) => peer.publishAsync(topic, String(payload), { qos: 1, ...options });

    describe.each([0, 1, 2])("at QoS %i", (qos) => {
      const rules = [{ key: "out", subscribe: "in", template: "counter", mqtt: { qos } }];

      test("a burst just before the stop arrives whole and in order", async () => {
        const state = await start({ rules, mqtt: { uri: broker.uri } });
        for (const value of SIXTY) state.emit("in", value);
        await state.stop();
        await publish("out", 0);
        await until(() => received.includes(0));
        expect([received, reports]).toEqual([[...SIXTY, 0], []]);
      });

      test("values go both ways over TLS, and echoes are ignored", async () => {
        const mqtt = { uri: broker.tlsUri, subscriptions: ["in", "out", `ready/${qos}`] };
        const project = createProject({ "rules.yml": JSON.stringify({ rules, mqtt }) });
        const command = startCommand(project, ["rules.yml"], { NODE_EXTRA_CA_CERTS: broker.certificate });
        await until(() => broker.countSubscriptions(`ready/${qos}`));
        for (const value of SIXTY) await publish("in", value, { qos });
        await until(() => received.includes(60));
        expect([await command.stop(), received]).toEqual([0, SIXTY]);
        expect(command.output.stderr).not.toContain("error");
      });
    });

    test("a certificate that is not trusted is refused and reported", async () => {
      await start({ rules: [], mqtt: { uri: broker.tlsUri } });
      await until(() => reports.length);
      expect(reports).toEqual([expect.stringMatching(/no connection.*self.signed certificate/)]);
    });

    test("a cleared retained message leaves no value and raises no alert", async () => {
      await publish("level", 50, { retain: true });
      const rules = [
        { key: "low", subscribe: "level", template: "below", params: { threshold: 10 } },
        { key: "own", subscribe: "level", source: "set(event.value < 10)" },
        { key: "off", subscribe: "level", template: "not" },
        { key: "seen", subscribe: "level", template: "counter" },
      ];
      const state = await connect(rules, ["level"]);
      await until(() => state.get("level") === 50);
      await publish("level", "", { retain: true });
      await until(() => state.get("seen") === 2);
      expect([...["level", "low", "own", "off"].map(state.get), reports]).toEqual([undefined, false, false, false, []]);
    });

    test("shared subscriptions leave other members' messages to them", async () => {
      await peer.subscribeAsync("$share/g/+/+", { qos: 1 });
      const state = await connect([], ["$share/g/a/+", "$share/g/+/b", "end"]);
      for (const value of [1, 2, 3, 4]) await publish("x/y", value);
      for (const topic of ["a/z", "end"]) await publish(topic, 5);
      await until(() => state.get("end") && received.includes(5));
      expect([received, state.get("a/z")]).toEqual([[1, 2, 3, 4, 5], 5]);
    });
  },
);
