import { fs, path } from "../../platform/node/builtins";

export function createFolderOf(file: string): void {
  const folder = path.dirname(file);
  // Windows refuses to make the root of a drive, even recursively.
  if (!fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true });
}

/** One spelling for a file's folder, whatever links lead to it. */
export function getRealFolderOf(file: string): string {
  try {
    return fs.realpathSync.native(path.dirname(file));
  } catch {
    // Some Windows drives, such as RAM disks, do not answer the native call.
    return fs.realpathSync(path.dirname(file));
  }
}
