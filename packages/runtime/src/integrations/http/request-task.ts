// The task of one request, on any kind of server.
import type { Data } from "../../core/entry";
import { ERROR, INFO, WARN } from "../../core/levels";
import { startTask, type Task } from "../../sources/tasks/task";
import { toFailure } from "../../sources/tasks/with-task";
import { cutText } from "../../values/limits";
import { chooseId, parseTrace } from "./identity";

const MAX_PATH = 1000;
const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i;
const END_OF_PATH = /[?#]/;

/** A URL without its origin and its query, both of which may hold secrets. */
export function getPath(url: string): string {
  const target = url.startsWith("/") ? url : url.replace(ORIGIN, "");
  const end = target.search(END_OF_PATH);
  return (end < 0 ? target : target.slice(0, end)) || "/";
}

/** How a request ended: with a whole response, with the client leaving first, or with an error in the server. */
export type Ending = "answered" | "aborted" | "failed";

export class RequestTask {
  readonly task: Task;
  /** The route's pattern, once a framework has told it. */
  route: string | undefined = undefined;
  /** What went wrong. It is logged if the request ends at the level `error`. */
  error: unknown = undefined;
  private readonly method: string;
  private readonly path: string;

  constructor(method: string, url: string, id: unknown, traceparent: unknown) {
    this.method = method;
    this.path = cutText(getPath(url), MAX_PATH);
    const trace = parseTrace(traceparent);
    const name = `${method} ${this.path}`;
    const getName = (): string => {
      const route = this.findRoute();
      return route === undefined ? name : `${method} ${route}`;
    };
    this.task = startTask(name, { requestId: chooseId(id, trace) }, { trace, getName, isRoot: true });
  }

  protected findRoute(): string | undefined {
    return this.route;
  }

  /** There is no `status` if none was sent. Only the first call has an effect. */
  end(ending: Ending, status: number | undefined): void {
    const { task, method, path } = this;
    if (task.hasEnded) return;
    this.route = this.findRoute();
    const data: Data = { method, path };
    if (this.route !== undefined) data.route = this.route;
    if (status !== undefined) data.status = status;
    if (ending === "aborted") data.aborted = true;

    if (ending === "failed" || (status !== undefined && status >= 500)) {
      const error = this.error === undefined ? undefined : toFailure(this.error, task).error;
      task.end(ERROR, { data, error });
    } else {
      task.end(ending === "aborted" ? WARN : INFO, { data });
    }
  }
}
