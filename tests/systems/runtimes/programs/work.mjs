// The one program that every runtime runs. The tests compile it once, with its functions traced.
import { annotate, configure, mLog, withTask } from "@mlog/runtime";
import { withRequestLog } from "@mlog/runtime/http";

configure({
  redact: ["password"],
  loggers: [{ root: true, level: "debug", appenders: [{ type: "Stdout" }] }],
});

// mlog-ignore
async function untraced(name) {
  await new Promise((resolve) => setTimeout(resolve, 1));
  mLog.info("untraced %s", name);
}

async function* count() {
  mLog.logFunc("debug");
  yield 1;
  yield 2;
}

async function pay(user) {
  mLog.logFunc("debug", { args: true, result: true });
  for await (const step of count()) mLog.info("step %d of %s", step, user.name);
  await untraced(user.name);
  if (user.name === "bob") throw new RangeError("no funds");
  return user;
}

export const work = () =>
  Promise.allSettled(
    ["ann", "bob"].map((name) =>
      withTask("job", { name }, async () => {
        await pay({ name, password: "hunter2" });
        annotate({ paid: true });
      }),
    ),
  );

export const handle = withRequestLog(async (request) => {
  await untraced(request.headers.get("x-request-id"));
  await work();
  return new Response("done", { status: 201 });
});
