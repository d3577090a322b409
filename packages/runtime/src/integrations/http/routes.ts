// Reads the route from what frameworks leave on Node's request. Koa and Hono leave nothing there.
import type { ServerRequest } from "./options";
import { getPath } from "./request-task";

const NEXT_META: unique symbol = /* @__PURE__ */ Symbol.for("NextInternalRequestMeta");
/** What lets an Express pattern match more or fewer segments than it has. */
const ELASTIC = /[*?+({]/;

interface RoutedRequest extends ServerRequest {
  route?: { path?: unknown };
  baseUrl?: unknown;
  [NEXT_META]?: { match?: { definition?: { pathname?: unknown } } };
}

const getSegments = (path: string): string[] => path.split("/").filter(Boolean);

/** When an error leaves a router, Express moves the router's mount path from `baseUrl` back to the start of `url`. */
function findLeftMount(url: string, pattern: string): string {
  if (ELASTIC.test(pattern)) return "";
  const segments = getSegments(getPath(url));
  const count = segments.length - getSegments(pattern).length;
  return count > 0 ? "/" + segments.slice(0, count).join("/") : "";
}

function readExpressRoute({ route, baseUrl, url }: RoutedRequest): string | undefined {
  const pattern = route?.path;
  if (typeof pattern !== "string") return undefined;
  const mount = (typeof baseUrl === "string" ? baseUrl : "") + findLeftMount(url, pattern);
  return mount && pattern === "/" ? mount : mount + pattern;
}

export function readRoute(request: RoutedRequest): string | undefined {
  try {
    const page = request[NEXT_META]?.match?.definition?.pathname;
    return typeof page === "string" ? page : readExpressRoute(request);
  } catch {
    // The program has put something of its own under these names, so the path must do.
    return undefined;
  }
}
