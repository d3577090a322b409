// For mLog's own packages. It may change in any release.
export { SOURCE_FILE, transform, type Transformed, type TransformSettings } from "./transform";
export { decodeDataUrl, toMapComment } from "./inline-map";
export type { Emitted } from "./emitted";
export type { Run } from "./loader/run";
