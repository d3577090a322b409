import type { CallInfo } from "../../core/entry";
import { formatField } from "./field";
import { quote } from "./values";

/** Below this, a duration's microseconds fit in a small integer. */
const MAX_QUICK_MS = 1e6;

/** `""`, `".001"` and so on to `".999"`. */
let fractions: string[] | undefined;

/** For a number that is rounded to thousandths. V8 takes several times as long to print a fraction as an integer. */
function formatDuration(start: string, ms: number | undefined): string {
  if (ms === undefined) return "";
  if (!(ms >= 0 && ms < MAX_QUICK_MS)) return formatField(start, ms);
  fractions ??= Array.from({ length: 1000 }, (_, thousandths) => String(thousandths / 1000).slice(1));
  return start + Math.floor(ms) + fractions[Math.round(ms * 1000) % 1000];
}

/** For a call that the runtime has just described. Its ids and phase need no escaping, and no step has changed it. */
export function formatOwnCall({
  id,
  parent,
  task,
  name,
  label,
  generator,
  phase,
  ms,
  busyMs,
  syncMs,
}: CallInfo): string {
  let json = ',"call":{"id":"' + id;
  if (parent) json += '","parent":"' + parent;
  if (task) json += '","task":"' + task;
  if (!phase) return json + '"}';
  json += '"' + formatField(',"name":', name) + formatField(',"label":', label);
  if (generator) json += ',"generator":true';
  if (phase === "enter") return json + ',"phase":"enter"}';
  json += formatDuration(',"phase":"exit","ms":', ms);
  return json + formatDuration(',"busyMs":', busyMs) + formatDuration(',"syncMs":', syncMs) + "}";
}

/** For a call whose fields may hold anything. */
export function formatCall({ id, parent, task, name, label, generator, phase, ms, busyMs, syncMs }: CallInfo): string {
  const rest =
    formatField(',"parent":', parent) +
    formatField(',"task":', task) +
    formatField(',"name":', name) +
    formatField(',"label":', label) +
    formatField(',"generator":', generator) +
    formatField(',"phase":', phase) +
    formatField(',"ms":', ms) +
    formatField(',"busyMs":', busyMs) +
    formatField(',"syncMs":', syncMs);
  return ',"call":{"id":' + quote(id) + rest + "}";
}
