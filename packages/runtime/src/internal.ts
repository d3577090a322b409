// For mLog's own packages. It may change in any release.
export { wantsColors } from "./appenders/node/console";
export { leaveOutOfProfile, startProfile, type ProfileSettings } from "./integrations/profile";
export type { ThreadProfile } from "./integrations/profile/results";
export { addRedactRules, capture } from "./integrations/run";
export { formatReadable } from "./layouts/readable";
export { formatLine } from "./layouts/stored";
export { createColorSurface } from "./layouts/styles";
export { detectEncoding } from "./platform/node/encoding";
export { JsonError, parseJson } from "./platform/node/json-file";
export { maskUrl } from "./values/secrets/text";
export { escapeText } from "./values/text";
