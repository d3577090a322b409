import { loadSender } from "#appenders/websocket";
import { reportFault } from "../core/faults";
import { storedLayout } from "../layouts/json";
import { count, must } from "../options/parse";
import type { AppenderType } from "./appender";
import type { SocketOptions } from "./socket/sender";

/** A URL that fails later would be quoted whole in the platform's own error, with its password. */
function isSocketUrl(value: unknown): boolean {
  try {
    return /^(ws|http)s?:\/\/[^#]+$/i.test(String(value)) && !!new URL(String(value));
  } catch {
    return false;
  }
}

export const socketAppender: AppenderType<SocketOptions> = {
  fields: { url: /* @__PURE__ */ must("a WebSocket URL", isSocketUrl), maxPendingEvents: count },
  required: ["url"],
  defaultLayout: storedLayout,
  keepsFormat: true,
  open(options) {
    const { send, flush, close } = loadSender(options, reportFault);
    return { write: (envelope, layout) => void send(layout!(envelope)), flush, close };
  },
};
