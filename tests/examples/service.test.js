const fs = require("node:fs");
const path = require("node:path");
const { createProject } = require("../support/project");

const service = path.join(__dirname, "../../examples/service");
const read = (name) => fs.readFileSync(path.join(service, name), "utf8");

test("a good request leaves one line, and the failed, the slow and the stuck one their own trees", () => {
  const { status, stdout, stderr } = createProject().node(path.join(service, "demo.mjs"));
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain("1 with no answer\n10 with status 200\n1 with status 500\n");
  expect(stdout).toContain("teapot is locked by stocktaking");

  const entries = read("out/service.log").trim().split("\n").map(JSON.parse);
  function getEntriesOf(orderId) {
    const { task } = entries.find(({ data }) => data?.path === `/orders/${orderId}/quote`).call;
    return entries.filter(({ call }) => call?.task === task);
  }
  for (const orderId of [1, 2, 3, 5, 6, 8, 9, 11, 12])
    expect(getEntriesOf(orderId)).toMatchObject([{ level: "info", data: { status: 200, total: 2725 } }]);

  const failed = getEntriesOf(4);
  expect(failed.map(({ message }) => message)).toContain("adding the tax of fr to 2290");
  expect(failed.find(({ error }) => error).call.name).toBe("addTax");
  expect(failed.at(-1)).toMatchObject({ level: "error", data: { status: 500 } });

  const findLastWaiting = (orderId) =>
    getEntriesOf(orderId)
      .find(({ data }) => data?.waiting)
      .data.waiting.at(-1);
  expect(findLastWaiting(7).name).toBe("askCarrier");
  const { name, file, line } = findLastWaiting(10);
  expect([name, read(file).split("\n")[line - 1].trim()]).toEqual([
    "lockStock",
    'await once(lock.events, "released");',
  ]);
  expect(getEntriesOf(10).at(-1)).toMatchObject({ level: "warn", call: { phase: "exit" } });
});
