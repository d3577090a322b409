// A source map that lies in its file's last comment, as a data URL.

export const MAP_COMMENT = "//# sourceMappingURL=data:application/json;base64,";

export const toMapComment = (json: string): string => MAP_COMMENT + Buffer.from(json).toString("base64");

export function decodeDataUrl(url: string): Buffer {
  const comma = url.indexOf(",");
  const data = url.slice(comma + 1);
  return url.slice(0, comma).endsWith(";base64") ? Buffer.from(data, "base64") : Buffer.from(decodeURIComponent(data));
}
