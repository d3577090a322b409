const { describeInBrowser, useBrowser } = require("../support/browser");
const { createProject } = require("../support/project");
const { START, toLog } = require("../support/report");

const MARKUP = "</script><img src=x onerror=alert(1)>";
const entry = (at, level, call) =>
  JSON.stringify({ time: new Date(START + at), level, logger: "app", message: MARKUP, call: { task: "p-1", ...call } });

describeInBrowser("a task's timeline", () => {
  const openPage = useBrowser();

  test("opens by keyboard, draws busy apart from waiting, and keeps text as text", async () => {
    const pay = { id: "p-2", parent: "p-1", name: "pay" };
    const project = createProject({
      "app.log": toLog([
        entry(20, "debug", { ...pay, phase: "enter" }),
        entry(30, "info", { id: "p-2" }),
        entry(70, "debug", { ...pay, phase: "exit", ms: 50, busyMs: 10, syncMs: 10 }),
        entry(100, "error", { id: "p-1", name: MARKUP, phase: "exit", ms: 100, busyMs: 10 }),
      ]),
    });
    expect(project.mlog(["report", "--html", "out.html", "app.log"]).status).toBe(0);
    const { page, errors } = await openPage({ "index.html": project.read("out.html") });
    expect((await page.locator("#task-rows td").allTextContents()).slice(0, 3)).toEqual([MARKUP, "1", "1"]);

    await page.focus("#timeline-list summary");
    await page.keyboard.press("Enter");
    const rows = page.locator(".timeline li");
    expect(await rows.nth(2).textContent()).toContain(MARKUP);
    const bars = await rows
      .nth(1)
      .locator(".track span")
      .evaluateAll((all) => all.map(({ className, style }) => [className, style.left, style.width]));
    expect(bars).toEqual([
      ["waiting", "20%", "50%"],
      ["busy", "20%", "10%"],
    ]);
    expect([await page.locator("img").count(), errors]).toEqual([0, []]);
  });
});
