import { accept, fields, flag, isMapping, listOf, mapping, mappingOf, oneOrMany, refuse, text, whole } from "./checks";
import type { Check } from "./checks";
import { quote } from "./faults";

/** A timer with a longer delay fires at once. */
const MAX_MS = 2 ** 31 - 1;
const PROTOCOLS = ["mqtt:", "mqtts:", "tcp:", "tls:", "ssl:", "ws:", "wss:"];

const milliseconds = (min: number): Check => whole(min, MAX_MS, "whole milliseconds");

const findControl = (name: string): string | undefined =>
  /\p{Cc}/u.test(name) ? `${quote(name)} has a control character or a line break. Remove it.` : undefined;

const key = text((name) =>
  /[+#]/.test(name) ? `${quote(name)} has a wildcard. A key names one value: remove + and #.` : findControl(name),
);

const subscription = text((name) => {
  const parts = name.split("/");
  if (parts.some((part) => part.length > 1 && /[+#]/.test(part)))
    return `${quote(name)} has a wildcard inside a part. + and # stand alone between slashes, as in a/+/c or a/#.`;
  if (parts.slice(0, -1).includes("#")) return `${quote(name)} has # before its end. Use + for one part.`;
  return findControl(name);
});

// The text is not quoted, as it may hold a password.
const uri = text((value) => {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (!url?.hostname || !PROTOCOLS.includes(url.protocol))
    return "must be a broker's address, such as mqtt://localhost:1883. Use mqtt, mqtts, ws or wss.";
  try {
    decodeURIComponent(`${url.username}:${url.password}`);
  } catch {
    return "has a % that begins no escape. Write a % in the user name or password as %25.";
  }
  // An unescaped `/`, `?` or `#` in a password would make the user name the host.
  if (!`${url.pathname}${url.search}${url.hash}`.includes("@")) return undefined;
  return "has an @ after its host. Percent-escape any @ / ? # in the user name or password.";
});

const mqttShape = { uri, subscriptions: oneOrMany(subscription), raw: oneOrMany(subscription) };

/** Neither a text in place of the mapping nor a stray piece of the address is quoted, as each may hold a password. */
const mqtt: Check = (value, path, report) => {
  if (typeof value === "string")
    return void report(
      path,
      'must be a mapping of keys to values, not text. Give the address below it, after "uri: ".',
    );
  if (!isMapping(value)) return mapping(value, path, report);
  // Inside braces, YAML ends a value at a comma, and reads the rest as keys with no value.
  const entries = Object.entries(value);
  const kept = entries.filter(
    ([name, item]) => Object.hasOwn(mqttShape, name) || (item !== null && /^[\w-]+$/.test(name)),
  );
  if (kept.length < entries.length)
    report(path, 'has a stray key. Write "uri: " with its space, and put the address in quotes.');
  return fields(mqttShape, ["uri"])(Object.fromEntries(kept), path, report);
};

const metricName = text((name) => {
  // prom-client keeps its metrics in a plain object.
  if (name in Object.prototype) return `${quote(name)} cannot name a metric. Choose another.`;
  if (/^[a-z_:][\w:]*$/i.test(name)) return undefined;
  return `${quote(name)} is not a Prometheus name. Use letters, digits and _, and do not begin with a digit.`;
});

const labelName = text((name) =>
  /^(?!__)[a-z_]\w*$/i.test(name)
    ? undefined
    : `${quote(name)} is not a Prometheus label. Use letters, digits and _, and do not begin with a digit or __.`,
);

const label = accept("text, a number or a boolean", (value) => /^(string|number|boolean)$/.test(typeof value));
const publishing = fields({ qos: whole(0, 2), retain: flag });
const publishes = accept("true, false or { qos, retain }", (value) => typeof value === "boolean");

const outputs: Record<string, Check> = {
  distinct: flag,
  mqtt: (value, path, report) => (isMapping(value) ? publishing : publishes)(value, path, report),
  metric: fields({ name: metricName, labels: mappingOf(label) }, ["name"]),
};

const shared = { ...outputs, source: text(), params: mapping, children: mappingOf(fields(outputs), key) };

const rule = fields(
  {
    key,
    subscribe: oneOrMany(subscription),
    template: text(),
    throttle: milliseconds(0),
    debounce: milliseconds(0),
    ...shared,
  },
  ["key", "subscribe"],
);

const dataFields = {
  file: fields({ path: text() }, ["path"]),
  saveInterval: milliseconds(1),
  redis: refuse("Redis is not supported. Save the state to a file with data.file.path."),
};
const data: Check = (value, path, report) =>
  fields(dataFields, isMapping(value) && value.redis ? [] : ["file"])(value, path, report);

/** Checks each value by itself. */
export const checkShape: Check = fields(
  {
    rules: listOf(rule),
    templates: listOf(fields({ id: text(), ...shared }, ["id", "source"])),
    metrics: listOf(fields({ name: metricName, help: text(), labelNames: listOf(labelName) }, ["name"])),
    mqtt,
    http: fields({ port: whole(0, 65535), host: text() }, ["port"]),
    data,
    log: fields({ rules: flag, changes: flag }),
    limits: fields({ keys: whole(1, 10_000_000), runMs: milliseconds(1) }),
  },
  ["rules"],
);
