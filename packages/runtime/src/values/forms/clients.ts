// The errors of HTTP clients hold the whole request: its options, its credentials, its body and its socket.
import type { Data } from "../../core/entry";
import { maskUrlPasswords } from "../secrets/text";
import { fieldsToHeaders, pick, type Form, type Peek } from "./form";
import { readUrl } from "./web";

/** A client's message may quote the URL. */
function describeFailure(error: object, peek: Peek): Data {
  const fields = pick(error, ["name", "message", "stack", "code"], peek);
  for (const [key, text] of Object.entries(fields)) if (typeof text === "string") fields[key] = maskUrlPasswords(text);
  return fields;
}

const isAxiosConfig = (value: unknown, peek: Peek): boolean =>
  peek(value, "xsrfCookieName") !== undefined && peek(value, "transformRequest") !== undefined;

function describeAxiosRequest(config: unknown, peek: Peek): Data {
  const [method, base, path] = ["method", "baseURL", "url"].map((key) => {
    const value = peek(config, key);
    return typeof value === "string" ? value : "";
  });
  const isRelative = base && !path!.includes("://");
  const url = isRelative ? `${base.replace(/\/$/, "")}/${path!.replace(/^\//, "")}` : path;
  return { method: method!.toUpperCase(), url: readUrl(url), headers: fieldsToHeaders(peek(config, "headers"), peek) };
}

const describeResponse = (response: unknown, status: string, peek: Peek): Data | undefined =>
  response ? { status: peek(response, status), headers: fieldsToHeaders(peek(response, "headers"), peek) } : undefined;

/** An error, a response, or the `config` of either. */
export const axiosForm: Form = (value, peek) => {
  if (isAxiosConfig(value, peek)) return describeAxiosRequest(value, peek);
  const config = peek(value, "config");
  if (peek(value, "isAxiosError") !== true) {
    if (!isAxiosConfig(config, peek)) return undefined;
    const { method, url } = describeAxiosRequest(config, peek);
    return { method, url, ...describeResponse(value, "status", peek) };
  }
  return {
    ...describeFailure(value, peek),
    status: peek(value, "status"),
    request: config ? describeAxiosRequest(config, peek) : undefined,
    response: describeResponse(peek(value, "response"), "status", peek),
    cause: peek(value, "cause"),
  };
};

export const gotForm: Form = (value, peek) => {
  if (!Object.hasOwn(value, "timings") || !Object.hasOwn(value, "options") || !peek(value, "stack")) return undefined;
  const options = peek(value, "options");
  const url = peek(options, "url");
  return {
    ...describeFailure(value, peek),
    request: {
      method: peek(options, "method"),
      url: readUrl(peek(url, "href") ?? url),
      headers: fieldsToHeaders(peek(options, "headers"), peek),
    },
    response: describeResponse(peek(value, "response"), "statusCode", peek),
    cause: peek(value, "cause"),
  };
};
