/** The build replaces this with `true` or `false`, so the browser's build has none of the code that it guards. */
declare const IS_NODE: boolean;
