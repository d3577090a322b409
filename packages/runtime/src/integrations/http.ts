export { withRequestLog } from "./http/fetch-handler";
export { logRequests } from "./http/log-requests";
export type { RequestLogOptions, ServerRequest } from "./http/options";
