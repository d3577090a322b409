/* global runtime, log, faults */
const { bundleForBrowser, describeInBrowser, useBrowser } = require("../support/browser");
const { startHttpServer } = require("../support/http-server");
const { createProject } = require("../support/project");
const { until } = require("../support/socket-server");

describeInBrowser("the Http appender in Chromium", () => {
  const openPage = useBrowser();
  const project = createProject();

  async function open(options, name = "app") {
    const source = `
      import * as runtime from "@mlog/runtime";
      Object.assign(window, { runtime, log: runtime.getLogger("app"), faults: [] });
      runtime.configure({
        onError: (fault) => faults.push(fault.message),
        loggers: [{ name: "${name}", appenders: [${JSON.stringify({ type: "Http", ...options })}] }],
      });`;
    const { page } = await openPage({
      "index.html": `<!doctype html><script type="module" src="app.js"></script>`,
      "app.js": bundleForBrowser(project, source).code,
    });
    await page.evaluate(() => runtime.flush());
    return page;
  }

  test("it outlasts an outage, a 5xx and a 429, with one report", async () => {
    const server = await startHttpServer([500], [429, { "retry-after": "2" }]);
    await server.stop();
    const page = await open({ url: `http://me:SECRET@${server.host}/in` });
    await page.evaluate(() => log.info("a"));
    await until(() => page.evaluate(() => faults.length));
    await server.start();
    await until(() => server.lines.length);
    expect(server.messages()).toEqual(["a"]);
    expect(server.requests[2].at - server.requests[1].at).toBeGreaterThan(1990);
    expect(server.requests[2].headers.authorization).toBe("Basic " + btoa("me:SECRET"));
    expect(await page.evaluate(() => faults)).toEqual([expect.stringMatching(/^(?!.*SECRET).*will try again/)]);
  });

  test.each([403, 302])("%i is dropped and counted", async (status) => {
    const server = await startHttpServer([status, { location: "/other" }]);
    const page = await open({ url: server.url });
    await page.evaluate(() => (log.info("a"), runtime.flush()));
    expect(server.requests).toHaveLength(1);
    expect(await page.evaluate(() => faults.join())).toMatch(/refuses entries.*dropped 1 /);
  });

  test("a request that hangs is made again", async () => {
    const server = await startHttpServer("hang");
    const page = await open({ url: server.url });
    await page.evaluate(() => log.info("a"));
    await until(() => server.lines.length);
    expect(await page.evaluate(() => faults)).toEqual([expect.stringContaining("no answer in 10 s")]);
  });

  test("a page that closes sends the newest entries that fit, and the count of the rest", async () => {
    const server = await startHttpServer();
    const page = await open({ url: server.url }, "");
    await page.evaluate(() => {
      for (let index = 0; index < 2; index++) addEventListener("pagehide", () => log.info("late"), { once: true });
      for (let index = 0; index < 300; index++) log.info(index + "é".repeat(200));
      location.href = "about:blank";
    });
    const countDropped = () => Number(/dropped (\d+)/.exec(server.messages().join())?.[1] ?? 0);
    await until(() => server.lines.length + countDropped() === 303);
    expect(countDropped()).toBeGreaterThan(0);
    expect(server.messages()).toContain(299 + "é".repeat(200));
    expect(server.messages().filter((message) => message === "late")).toHaveLength(2);
  });

  test("a fetch that logs causes no loop", async () => {
    const server = await startHttpServer();
    const page = await open({ url: server.url });
    await page.evaluate(async () => {
      const original = fetch;
      window.fetch = (url, init) => (log.info("start"), original(url, init).finally(() => log.info("done " + url)));
      log.info("a");
      await new Promise((resolve) => setTimeout(resolve, 800));
    });
    await until(() => server.lines.length);
    expect(server.messages()).toEqual(["a"]);
    await page.evaluate(() => runtime.flush());
    expect(server.messages()).toEqual(["a", "start", "done " + server.url]);
  });
});
