import { escapeText } from "../values/text";

/** Other log systems put a logger's name into a format string, so what would be a directive there is percent-encoded. */
export const toLabel = (name: string): string =>
  escapeText(name).replace(/%|\$(?=[$&`'])|\{(?=\w+})/g, (char) => "%" + char.charCodeAt(0).toString(16).toUpperCase());
