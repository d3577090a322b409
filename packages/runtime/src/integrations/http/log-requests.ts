import { reportFault } from "../../core/faults";
import { parseOptions, watch, type RequestLogOptions, type ServerRequest } from "./options";
import { watchServers } from "./servers";

/** Makes each request to any of Node's HTTP servers a task, also on those that already run. Gives what undoes it. */
export function logRequests(options: RequestLogOptions = {}): () => void {
  const settings = parseOptions<ServerRequest>(options, "logRequests' options");
  if (!IS_NODE) {
    reportFault("logRequests needs Node's HTTP servers. Here, wrap the handler in withRequestLog");
    return () => {};
  }

  watch.calls.push(settings);
  watch.stop ??= watchServers();
  return () => {
    const index = watch.calls.indexOf(settings);
    if (index < 0) return;
    watch.calls.splice(index, 1);
    if (watch.calls.length > 0) return;
    watch.stop?.();
    watch.stop = undefined;
  };
}
