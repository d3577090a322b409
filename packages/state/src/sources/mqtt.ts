import { createRequire } from "node:module";
import { domainToASCII } from "node:url";
import type { MqttClient } from "mqtt";
import { maskAddress } from "../config/addresses";
import type { MqttConfig } from "../config/types";
import { report } from "../engine/reports";
import type { Engine } from "../engine/types";
import { createTranslator } from "./mqtt-messages";
import { createOutbox } from "./mqtt-outbox";
import { keepSubscribed } from "./mqtt-subscriptions";

export interface Connection {
  /** Sends what still waits, if the broker takes it soon, and disconnects. */
  close(): Promise<void>;
}

const STOP_WAIT_MS = 2000;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 2000;

/**
 * The library reads the address with Node's old `url.parse`. That takes a `\` in a password for the end of the host,
 * and prints the whole address in a warning. Both parsers agree on the escaped form.
 */
function escapeAddress(uri: string): string {
  const url = new URL(uri);
  // For a scheme that it does not know, `URL` percent-escapes a host that DNS needs as Punycode.
  if (url.hostname.includes("%")) url.hostname = domainToASCII(url.hostname);
  return url.href;
}

function open(uri: string): MqttClient {
  // Loaded only when it is configured. `import()` would fail in Jest's CommonJS.
  const { connect } = createRequire(import.meta.url)("mqtt") as typeof import("mqtt");
  try {
    return connect(escapeAddress(uri), {
      resubscribe: false,
      reconnectOnConnackError: true,
      reconnectPeriod: FIRST_RETRY_MS,
      connectTimeout: 10_000,
    });
  } catch {
    // The library's own errors can quote the password.
    throw new Error("mqtt.uri cannot be read. Write it as mqtt://USER:PASSWORD@HOST:1883");
  }
}

function backOff(client: MqttClient): void {
  const { options } = client;
  client.on("reconnect", () => (options.reconnectPeriod = Math.min(options.reconnectPeriod! * 2, LAST_RETRY_MS)));
  client.on("connect", () => (options.reconnectPeriod = FIRST_RETRY_MS));
}

function reportOutages(client: MqttClient, broker: string): void {
  let cause: string | undefined;
  let reported: "outage" | "refusal" | undefined;
  let isRefusal = false;
  client.on("error", (error) => {
    const { code } = error as { code?: string | number };
    // A host with several addresses fails with an AggregateError, which has no message.
    cause = maskAddress(error.message) || String(code);
    isRefusal = typeof code === "number";
  });
  client.on("close", () => {
    // A broker that comes back and refuses the login needs another remedy than waiting, so that is news.
    if (client.disconnecting || reported === "refusal" || (reported && !isRefusal)) return;
    reported = isRefusal ? "refusal" : "outage";
    report("error", `no connection to the MQTT broker ${broker} (${cause ?? "it was closed"}). Trying again`);
  });
  client.on("connect", () => {
    if (reported) report("info", `connected to the MQTT broker ${broker}`);
    cause = reported = undefined;
    isRefusal = false;
  });
}

async function waitAtMost(work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve, STOP_WAIT_MS)))]);
  clearTimeout(timer);
}

/** Feeds messages to the engine and publishes its changes. It does not wait for the broker, which may be down. */
export function connectMqtt(engine: Engine, config: MqttConfig): Connection {
  // The rest of the URI may hold a password.
  const { protocol, host } = new URL(config.uri);
  const client = open(config.uri);
  const translator = createTranslator(engine, config);
  backOff(client);
  reportOutages(client, `${protocol}//${host}`);
  // Subscribing comes first, so that an answer to a value that has waited is not missed.
  keepSubscribed(client, config.subscriptions ?? []);
  const outbox = createOutbox(client);

  client.on("message", (topic, payload, { retain }) => translator.receive(topic, payload, retain));
  engine.onChange((change) => {
    const message = translator.toMessage(change);
    if (message) outbox.send(message);
  });

  return {
    async close() {
      await waitAtMost(outbox.flush());
      outbox.close();
      // A gentle end waits for every answer, which a broker that hangs never gives.
      const isForced = !client.connected || Object.keys(client.outgoing).length > 0;
      await waitAtMost(new Promise((resolve) => client.end(isForced, resolve)));
      client.stream.destroy();
      translator.close();
    },
  };
}
