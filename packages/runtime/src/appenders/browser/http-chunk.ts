export { openHttpInPage } from "../http/page-sender";
