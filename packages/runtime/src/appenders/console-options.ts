import type { Styles } from "../layouts/styles";

export interface ConsoleOptions {
  /** Left out, colours are on for a terminal, and follow `NO_COLOR` and `FORCE_COLOR`. Node only. */
  colors?: boolean;
  /** Replaces the default style of each part that it names. Node only. */
  styles?: Styles;
  /** A date format for the default form, or `false` for no time. Node only. */
  timestamp?: string | false;
  /** In a browser, prints data and errors as text in place of live objects. Node always prints text. */
  appendStrings?: boolean;
}
