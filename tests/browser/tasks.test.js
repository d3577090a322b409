const { bundleForBrowser, describeInBrowser, useBrowser } = require("../support/browser");
const { compile } = require("../support/compile");
const { createProject } = require("../support/project");

const APP = `import { mLog } from "@mlog/runtime";
mLog.logFile("debug");
export async function save(id) {
  mLog.debug("saving %s", id);
  await send(id);
  check(id);
}
async function send(id) {
  await window.answers[id];
}
function check(id) {
  if (id === "failed") throw Error("refused");
}`;

const MAIN = `
  import { captureErrors, configure, withTask } from "@mlog/runtime";
  import { save } from "./app.js";
  window.entries = [];
  const append = ({ level, message, data, call, error }) =>
    void entries.push({ level, message, data, call, error: error?.message });
  configure({
    appenders: [{ name: "out", level: "info", append }],
    loggers: [
      { root: true, level: "debug", appenders: [{ type: "Recorder", per: "task", slowMs: 300, appender: "out" }, "out"] },
    ],
  });
  window.stopCapturing = captureErrors();
  const soon = new Promise((resolve) => (window.answer = resolve));
  window.answers = { good: soon, failed: soon, stuck: new Promise(() => {}) };
  for (const button of document.querySelectorAll("button"))
    button.onclick = () => withTask("click", { button: button.id }, () => save(button.id));
  window.throwLater = (message) => void setTimeout(() => { throw Error(message); });
`;

describeInBrowser("tasks in Chromium", () => {
  const openPage = useBrowser();
  const open = () =>
    openPage({
      "index.html": `<!doctype html><button id="good"></button><button id="failed"></button><button id="stuck"></button>
        <script type="module" src="main.js"></script>`,
      "main.js": bundleForBrowser(createProject({ "app.js": compile(APP, { level: "debug" }) }), MAIN).code,
    });

  test("a good click leaves one line, and a failed and a stuck one their own trees", async () => {
    const { page, errors } = await open();
    // All three are running at once, and two of them then end well within `slowMs`.
    await page.evaluate(`document.querySelectorAll("button").forEach((button) => button.click()); answer();`);
    await page.waitForFunction(`entries.some(({ data }) => data?.waiting)`);
    const entries = await page.evaluate("entries");
    const getEntriesOf = (id) => entries.filter(({ data }) => data?.button === id);
    const getMessagesOf = (id) => getEntriesOf(id).map(({ message }) => message.replace(/:.*| after .*/, ""));

    expect(getMessagesOf("good")).toEqual(["Exit click"]);
    expect(getMessagesOf("failed")).toEqual([
      ...["Enter click", "Enter save", "saving failed", "Enter send", "Exit send"],
      ...["Enter check", "Exit check", "Exit save", "Exit click"],
    ]);
    expect(getMessagesOf("stuck")).toEqual([
      ...["Enter click", "Enter save", "saving stuck", "Enter send", "click is still running"],
    ]);
    const [click, save, , send, , check] = getEntriesOf("failed").map(({ call }) => call);
    expect([save.parent, send.parent, check.parent]).toEqual([click.id, save.id, save.id]);
    expect(getEntriesOf("failed").at(-1)).toMatchObject({ level: "error", error: "refused" });
    expect(getEntriesOf("stuck").at(-1).data.waiting).toMatchObject([
      { name: "save", line: 5 },
      { name: "send", line: 9 },
    ]);
    expect(entries.filter(({ data }) => !data?.button)).toMatchObject([
      { level: "fatal", message: "unhandled rejection", error: "refused" },
    ]);
    expect(errors).toEqual(["refused"]);
  });

  test("captureErrors logs an exception until it is undone, and the browser still reports it", async () => {
    const { page, errors } = await open();
    await Promise.all([page.waitForEvent("pageerror"), page.evaluate(`throwLater("first")`)]);
    await Promise.all([page.waitForEvent("pageerror"), page.evaluate(`stopCapturing(); throwLater("second")`)]);
    expect(await page.evaluate("entries")).toMatchObject([
      { level: "fatal", message: "uncaught exception", error: "first" },
    ]);
    expect(errors).toEqual(["first", "second"]);
  });
});
