import type { Layout } from "../core/envelope";
import type { Takes } from "../options/parse";

/** One `type` of layout. */
export interface LayoutType<Options> extends Takes<Options> {
  /** It may throw a plain error: the caller adds the path. */
  create(options: Options): Layout;
}
