// Times a second run of a TypeScript project, when mlog and tsx both have their caches.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { times, verdict } from "../harness/format.mjs";
import { inTurn } from "../harness/processes.mjs";
import { roundsOf } from "../harness/settings.mjs";
import { printTable } from "../table.mjs";

const MODULES = 50;
const jobs = {
  mlog: { command: [fileURLToPath(new URL("../../packages/cli/dist/main.mjs", import.meta.url)), "run"] },
  tsx: { command: [createRequire(new URL("../../tests/package.json", import.meta.url)).resolve("tsx/cli")] },
};

function writeProject(folder, type) {
  const write = (name, text) => writeFileSync(join(folder, name), text);
  mkdirSync(join(folder, "tmp"));
  write("package.json", JSON.stringify({ type }));
  write("tsconfig.json", JSON.stringify({ compilerOptions: { strict: true } }));
  const names = Array.from({ length: MODULES }, (_, index) => `part${index}`);
  for (const name of names)
    write(`${name}.ts`, `enum Step { One = 1 }\nexport const ${name} = (sum: number): number => sum + Step.One;\n`);
  const imports = names.map((name) => `import { ${name} } from "./${name}.js";\n`).join("");
  write("main.ts", `${imports}console.log(String([${names}].reduce((sum, add) => add(sum), 0)));\n`);
}

/** The shell's `times` counts the processor time of the command and of all that it started. */
function measure(folder, { command }) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync("bash", ["-c", '"$@"; times', "-", process.execPath, ...command, "main.ts"], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C", TMPDIR: join(folder, "tmp"), MLOG_CACHE: "", TSX_DISABLE_CACHE: undefined },
  });
  const wall = performance.now() - start;
  const [result, , children] = stdout.split("\n");
  if (result !== String(MODULES)) throw new Error(`Failed: ${command.join(" ")}\n${stderr}`);
  const [user, system] = [...children.matchAll(/(\d+)m([\d.]+)s/g)].map(([, min, s]) => min * 60_000 + s * 1000);
  return { wall, processor: user + system };
}

const rows = [];
for (const type of ["module", "commonjs"]) {
  const folder = mkdtempSync(join(tmpdir(), "mlog-bench-"));
  try {
    writeProject(folder, type);
    for (const job of Object.values(jobs)) measure(folder, job);
    const { mlog, tsx } = await inTurn(jobs, roundsOf(11), (job) => measure(folder, job));
    for (const clock of ["wall", "processor"]) {
      const durations = [mlog, tsx].map((result) => `${result[clock].toFixed(0)} ms`);
      rows.push([type, clock, ...durations, times(tsx[clock] / mlog[clock]), verdict("1×", mlog[clock] <= tsx[clock])]);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
printTable(["Project", "Time", "mlog run", "tsx", "Speed against tsx", "Target"], rows);
