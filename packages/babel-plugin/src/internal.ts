// For mLog's own packages. It may change in any release.
export { checkOptions } from "./options/options";
export type { Caller } from "./host";
export type { MappedLocation } from "./unit";
export { isCovered } from "./options/globs";
export { getSettings } from "./options/settings";
export { collectReads, getFileStamp } from "./follow/files";
export { mayNeedWork } from "./follow/mentions";
export { getConfigPaths, loadConfigFile } from "./options/config-file";
export { Follower } from "./follow/follower";
export { silenceNotices } from "./options/notices";
