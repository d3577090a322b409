/** The build replaces this with `true` or `false`, so the browser's build has none of the code that it guards. */
declare const IS_NODE: boolean;

/** Likewise. The build for workerd is the browser's, but for the code that this guards. */
declare const IS_WORKERD: boolean;
