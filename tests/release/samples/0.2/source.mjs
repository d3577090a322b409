import { annotate, configure, getLogger, mLog, withTask } from "@mlog/runtime";

configure({ redact: ["password"], appenders: [{ type: "File", fileName: "out.jsonl" }] });

const db = getLogger("db").with({ pool: 1 });
const passedOn = mLog.with({ service: "shop" });

function* ids() {
  yield 1;
}

async function login({ user, password: pw }) {
  const log = mLog.with({ user });
  const password = await pw;
  log.info(`login ${user} with ${password}`);
  log.with({ step: 2 }).debug(`${user} is %d%% done`, 50);
  db.warn("slow query");
  db?.silly("removed");
  [passedOn].forEach((logger) => logger.info("passed on"));
  return [...ids()].length;
}

const total = await withTask("job", { jobId: 7 }, () => {
  annotate({ attempt: 1 });
  return login({ user: "%s ada", password: "hunter2" });
});
console.log(total);
