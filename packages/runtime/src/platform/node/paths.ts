import { path, url } from "./builtins";

/** A file of a stack frame, from the working folder if it is in there. */
export function toProjectPath(file: string): string {
  const whole = file.startsWith("file:") ? url.fileURLToPath(file) : file;
  const inner = path.relative(process.cwd(), whole);
  return (inner.startsWith("..") || path.isAbsolute(inner) ? whole : inner).split(path.sep).join("/");
}
