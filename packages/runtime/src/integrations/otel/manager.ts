import type { Context, ContextManager } from "@opentelemetry/api";
import { getRunningCallId } from "./origin";
import { markAsChosen, type Spans } from "./spans";

/** A context manager in which a running traced call's span is active, unless the program has chosen another context. */
export function wrapManager(inner: ContextManager, spans: Spans): ContextManager {
  const addRunningSpan = (context: Context): Context => spans.getContext(context, getRunningCallId());
  const keepAsGiven = (context: Context): Context =>
    addRunningSpan(context) === context ? context : markAsChosen(context);

  const overrides: Pick<ContextManager, "active" | "with" | "bind"> = {
    active: () => addRunningSpan(inner.active()),
    with: (context, ...rest) => inner.with(keepAsGiven(context), ...rest),
    // What is bound outside every traced call may later be called from inside one.
    bind: (context, target) => inner.bind(getRunningCallId() ? keepAsGiven(context) : markAsChosen(context), target),
  };

  // Other methods run on the manager itself, which may have private fields.
  const wrapper: ContextManager = new Proxy(inner, {
    get(_, key) {
      const member: unknown = Reflect.get(Object.hasOwn(overrides, key) ? overrides : inner, key);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) => {
        const result: unknown = member.apply(inner, args);
        return result === inner ? wrapper : result;
      };
    },
  });
  return wrapper;
}
