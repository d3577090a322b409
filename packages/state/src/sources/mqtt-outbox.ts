import type { MqttClient } from "mqtt";
import { quote } from "../config/faults";
import { report } from "../engine/reports";

export interface Message {
  topic: string;
  payload: string;
  qos: 0 | 1 | 2;
  retain: boolean;
}

interface Flight {
  id?: number | null;
  tries: number;
}

interface Outbox {
  send(message: Message): void;
  /** Resolves once nothing waits, or a connection is lost or fails. */
  flush(): Promise<void>;
  /** Reports what was never sent. */
  close(): void;
}

const MAX_MESSAGES = 10_000;
const MAX_CHARACTERS = 32 * 2 ** 20;
const MAX_IN_FLIGHT = 100;
/** Mosquitto takes this many by default. It drops more at QoS 2, and MQTT 3.1.1 gives it no way to say so. */
const MAX_IN_FLIGHT_AT_QOS_2 = 20;
const MAX_TRIES = 3;

const getSize = ({ topic, payload }: Message): number => topic.length + payload.length;

/** The library's queues have no limit, so it is handed only a few messages at a time, and none while offline. */
export function createOutbox(client: MqttClient): Outbox {
  const inFlight = new Map<Message, Flight>();
  let waiting: Message[] = [];
  let [size, dropped] = [0, 0];
  let [isAccepted, isOnline, isSending] = [false, false, false];
  let onIdle: (() => void) | undefined;

  function reportDropped(): void {
    if (dropped) report("error", `${dropped} ${dropped === 1 ? "value was" : "values were"} not published over MQTT`);
    dropped = 0;
  }

  function take(): Message {
    const message = waiting.shift()!;
    size -= getSize(message);
    return message;
  }

  const hasRoomFor = ({ qos }: Message): boolean =>
    inFlight.size < (qos === 2 ? MAX_IN_FLIGHT_AT_QOS_2 : MAX_IN_FLIGHT);

  function sendWaiting(): void {
    // At QoS 0 the callback can run before `publish` returns.
    if (isSending) return;
    isSending = true;
    while (isOnline && waiting[0] && hasRoomFor(waiting[0])) {
      const message = take();
      const flight: Flight = { tries: 0 };
      inFlight.set(message, flight);
      client.publish(message.topic, message.payload, { qos: message.qos, retain: message.retain }, (error) => {
        if (inFlight.delete(message) && error) dropped++;
        sendWaiting();
      });
      flight.id = client.getLastMessageId();
    }
    isSending = false;
    if (waiting.length || inFlight.size) return;
    if (isOnline) reportDropped();
    onIdle?.();
  }

  /** Values that a later one has replaced go first, so that a busy key does not push out a rare alert. */
  function makeRoom(): void {
    const [before, isFirst] = [waiting.length, !dropped];
    const latest = new Map(waiting.map((message) => [message.topic, message]));
    waiting = waiting.filter((message) => latest.get(message.topic) === message);
    size = waiting.reduce((sum, message) => sum + getSize(message), 0);
    while (waiting.length > MAX_MESSAGES * 0.9 || size > MAX_CHARACTERS * 0.9) take();
    dropped += before - waiting.length;
    if (isFirst) report("error", "the queue for the MQTT broker is full, so older values are being dropped");
  }

  /** A broker may forbid a topic by hanging up. The library would send it first on every connection, for ever. */
  function blameOldest(): void {
    const [oldest] = inFlight;
    if (!oldest || ++oldest[1].tries < MAX_TRIES) return;
    const [{ topic }, { id }] = oldest;
    report(
      "error",
      `the MQTT broker hung up ${MAX_TRIES} times on ${quote(topic)}, so that value is dropped. Check its access rules`,
      topic,
    );
    client.removeOutgoingMessage(id!);
  }

  // The `connect` event comes only after the library has sent its old messages again.
  client.on("packetreceive", (packet) => (isAccepted ||= packet.cmd === "connack" && packet.returnCode === 0));
  client.on("connect", () => {
    isOnline = true;
    sendWaiting();
  });
  client.on("close", () => {
    isOnline = false;
    // The library sends QoS 1 and 2 again. At QoS 0 it waits for a `drain` that a closed socket never gives.
    for (const message of inFlight.keys()) if (message.qos === 0 && inFlight.delete(message)) dropped++;
    if (isAccepted) blameOldest();
    isAccepted = false;
    onIdle?.();
  });

  return {
    send(message) {
      waiting.push(message);
      size += getSize(message);
      if (waiting.length > MAX_MESSAGES || size > MAX_CHARACTERS) makeRoom();
      sendWaiting();
    },
    flush: () =>
      new Promise((resolve) => {
        onIdle = resolve;
        sendWaiting();
      }),
    close() {
      dropped += waiting.splice(0).length + inFlight.size;
      inFlight.clear();
      reportDropped();
    },
  };
}
