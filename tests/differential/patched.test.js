const { spawnSync } = require("node:child_process");
const { KINDS, generatePrograms } = require("./patched-programs");

const SEED = 1;

test.each(KINDS)("programs whose traced functions patch built-ins do the same as untraced: %s", (kind) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [require.resolve("./compare-patched"), SEED, kind], {
    encoding: "utf8",
    timeout: 55_000,
  });
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: expect.stringMatching(/^{/), stderr: "" });
  const { programs, calls } = JSON.parse(stdout);
  expect(programs).toBe(generatePrograms(kind, SEED).length);
  expect(calls).toBeGreaterThan(programs * 5);
});
