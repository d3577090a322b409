import { statSync } from "node:fs";
import { readdir, readlink } from "node:fs/promises";
import path from "node:path";

/** The name that RollingFile gives: the minute, an index, and the live file's name. */
const ROLLED = /^(\d{4}-\d\d-\d\d-\d\dh\d\d)_(\d{2,15})_(.*)$/s;

export function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** A link stays in place while the file that it names rolls. The limit ends a cycle, which opening then reports. */
async function resolveLinks(file: string, limit: number = 40): Promise<string> {
  const target = await readlink(file).catch(() => undefined);
  return target && limit ? resolveLinks(path.resolve(path.dirname(file), target), limit - 1) : file;
}

/** Oldest first. An empty one is only a reserved name. */
export async function listRolled(file: string): Promise<string[]> {
  const { dir, base } = path.parse(path.resolve(await resolveLinks(file)));
  return ((await readdir(dir).catch(ignoreMissing)) ?? [])
    .filter((name) => ROLLED.exec(name)?.[3] === base)
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .map((name) => path.join(dir, name))
    .filter((rolled) => statSync(rolled, { throwIfNoEntry: false })?.size);
}

/** The files that another tool has rotated, such as `app.log.1` or `app.log-20260101`. The oldest is first. */
export async function listRotated(file: string): Promise<{ name: string; changed: number }[]> {
  const { dir, base } = path.parse(path.resolve(await resolveLinks(file)));
  return ((await readdir(dir).catch(ignoreMissing)) ?? [])
    .filter((name) => name.startsWith(base) && /^[._-](?:\d[\d._T-]*|old)$/.test(name.slice(base.length)))
    .map((name) => path.join(dir, name))
    .flatMap((name) => {
      const stats = statSync(name, { throwIfNoEntry: false });
      return stats?.isFile() ? { name, changed: stats.mtimeMs } : [];
    })
    .sort((a, b) => a.changed - b.changed);
}
