import type { Data } from "../../core/entry";
import { asOwnWork } from "../../core/guard";
import { ERROR, INFO } from "../../core/levels";
import { getScope } from "../../core/scope";
import { isError, toError } from "../../values/errors";
import { findProperty } from "../../values/find-property";
import { toText } from "../../values/plain";
import { startTask, type Ending, type Task } from "./task";

/** The ending of a task that threw this, which need not be an error. */
export function toFailure(thrown: unknown, { secrets }: Task): Ending {
  try {
    return asOwnWork(() => ({
      error: isError(thrown) ? thrown : toError({ name: "Thrown", message: toText(thrown, secrets) }),
    }));
  } catch {
    // It is a proxy that refuses to be looked at.
    return {};
  }
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  asOwnWork(() => typeof findProperty(value, "then")?.value === "function");

/** The caller gets a new promise. Watching its own would mark it as handled, and hide a rejection that nobody handles. */
function endWhenSettled(task: Task, result: PromiseLike<unknown>): PromiseLike<unknown> {
  // A query builder starts its work in `then`, which belongs to the task.
  const promise = result instanceof Promise ? result : task.run(() => Promise.resolve(result));
  return promise.then(
    (value) => {
      task.end(INFO);
      return value;
    },
    (error) => {
      task.end(ERROR, toFailure(error, task));
      throw error;
    },
  );
}

/**
 * Runs `fn` as a task: a root call with `data` as its context. It gives what `fn` gives, and logs one line at `info`
 * when that has settled, or at `error` if `fn` failed.
 */
export function withTask<Result>(name: string, data: Data | undefined, fn: () => Result): Result {
  const task = startTask(typeof name === "string" ? name : toText(name), data);
  let result: Result;
  try {
    result = task.run(fn);
  } catch (error) {
    task.endAtOnce(ERROR, toFailure(error, task));
    throw error;
  }
  if (isThenable(result)) return endWhenSettled(task, result) as Result;
  task.endAtOnce(INFO);
  return result;
}

/** Adds data to the Exit of the running task. Outside a task it does nothing. */
export function annotate(data: Data): void {
  (getScope()?.task as Task | undefined)?.annotate(data);
}
