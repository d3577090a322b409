import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { quote } from "../config/faults";
import type { MqttConfig } from "../config/types";
import { createFaultReporter } from "../engine/reports";
import { indexSubscribers } from "../engine/subscriptions";
import type { Change, Engine } from "../engine/types";
import type { Message } from "./mqtt-outbox";
import { findTopicFault, separate, unshare } from "./mqtt-topics";

const MAX_PAYLOAD_BYTES = 2 ** 20;
const REMEMBERED_MESSAGES = 20_000;

interface Translator {
  /** The message that a change is published as, if any. */
  toMessage(change: Change): Message | undefined;
  /** Turns a message into an event. `retained` is whether it comes from the broker's store. */
  receive(topic: string, payload: Buffer, retained: boolean): void;
  /** Reports the faults that are held back. */
  close(): void;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

const digest = (topic: string, payload: string | Buffer): string =>
  createHash("sha256").update(`${topic}\0`).update(payload).digest("base64");

function createMatcher(filters: string[]): (topic: string) => boolean {
  const find = indexSubscribers(filters, (filter) => [unshare(filter)]);
  return (topic) => find(topic).length > 0;
}

export function createTranslator(engine: Engine, { subscriptions = [], raw = [] }: MqttConfig): Translator {
  // One for each cause, so that a flood of one does not hide another.
  const faults = {
    key: createFaultReporter(),
    name: createFaultReporter(),
    size: createFaultReporter(),
    out: createFaultReporter(),
  };
  const isRaw = createMatcher(raw);
  const isWanted = createMatcher(subscriptions);
  const isSubscribed = createMatcher(separate(subscriptions));
  const decoder = new TextDecoder();
  const received = new Set<string>();
  // MQTT 3.1.1 does not say who sent a message, so an echo is known by its content.
  let [sent, sentEarlier] = [new Set<string>(), new Set<string>()];

  function isEcho(topic: string, payload: Buffer): boolean {
    const id = digest(topic, payload);
    return sent.has(id) || sentEarlier.has(id);
  }

  function ignore(kind: keyof typeof faults, topic: string, cause: string): void {
    faults[kind].add(`the MQTT message on ${quote(topic)} is ignored: ${cause}`, topic);
  }

  function withhold(key: string, cause: string): undefined {
    faults.out.add(`${quote(key)} is not published over MQTT: ${cause}`, key);
  }

  return {
    toMessage({ key, value, outputs: { mqtt } }) {
      if (!mqtt) return;
      const fault = findTopicFault(key);
      if (fault) return withhold(key, fault);
      const payload = JSON.stringify(value);
      if (Buffer.byteLength(payload) > MAX_PAYLOAD_BYTES)
        return withhold(key, "its JSON is over the limit of 1 MiB. Set a smaller value");
      if (isWanted(key)) {
        if (sent.size >= REMEMBERED_MESSAGES) [sent, sentEarlier] = [new Set(), sent];
        sent.add(digest(key, payload));
      }
      const { qos = 0, retain = false } = mqtt === true ? {} : mqtt;
      return { topic: key, payload, qos, retain };
    },

    receive(topic, payload, retained) {
      // Joining subscriptions that overlap brings topics that nobody asked for.
      if (!isWanted(topic) && isSubscribed(topic)) return;
      const owner = engine.describe(topic);
      if (owner) {
        // A retained message on a key that we publish is what an earlier run left.
        if ((retained && owner.outputs.mqtt) || isEcho(topic, payload)) return;
        return ignore("key", topic, `only the rule ${quote(owner.rule.key)} sets that key. Publish on another topic`);
      }
      if (/^(ticker|log)\//.test(topic))
        return ignore("name", topic, "ticker/ and log/ are kept for ticks and log entries. Publish on another topic");
      if (payload.length > MAX_PAYLOAD_BYTES)
        return ignore("size", topic, `${payload.length} bytes is over the limit of 1 MiB. Send less`);
      // This is how a retained message is cleared. MQTT 3.1.1 delivers it like any other empty message.
      if (payload.length === 0) return engine.clear(topic);
      const text = decoder.decode(payload);
      const value = isRaw(topic) ? text : parse(text);
      // Each reconnection brings the retained messages again, and a counter must not count them again.
      if (retained && received.has(topic) && isDeepStrictEqual(engine.values.get(topic), value)) return;
      // The engine limits its keys, and this set follows that limit.
      if (received.size < engine.values.size + REMEMBERED_MESSAGES) received.add(topic);
      engine.emit(topic, value);
    },

    close: () => Object.values(faults).forEach((reporter) => reporter.flush()),
  };
}
