// `login({ password: pw })` logs `pw`, but a redaction rule names `password`. The runtime is told of both.
import type { types as t } from "@babel/core";
import { getKeyName } from "../ast/reading";
import type { CallerKeys, KeyPath } from "../backends/backend";

/** Stands for a key that is known only at run time. Every rule matches it. */
const ANY_KEY = "*";

const readKey = ({
  key,
  computed,
}: t.ObjectProperty | t.ObjectMethod | t.ClassMethod | t.ClassPrivateMethod): string =>
  key.type === "PrivateName" ? key.id.name : (getKeyName(key, computed) ?? ANY_KEY);

/** `...[a, b]` takes the next items, as `a, b` would. */
function flattenRest(items: (t.Node | null)[]): (t.Node | null)[] {
  return items.flatMap((item) =>
    item?.type === "RestElement" && item.argument.type === "ArrayPattern"
      ? flattenRest(item.argument.elements)
      : [item],
  );
}

function listBindings(node: t.Node | null, path: KeyPath): CallerKeys {
  switch (node?.type) {
    case "Identifier":
      return [[node.name, path]];
    case "TSParameterProperty":
      return listBindings(node.parameter, path);
    case "AssignmentPattern":
      return listBindings(node.left, path);
    case "RestElement":
      return listBindings(node.argument, path);
    case "ObjectPattern":
      return node.properties.flatMap((item) =>
        item.type === "RestElement" ? listBindings(item, path) : listBindings(item.value, [...path, readKey(item)]),
      );
    case "ArrayPattern":
      return flattenRest(node.elements).flatMap((item, index) =>
        listBindings(item, item?.type === "RestElement" ? path : [...path, index]),
      );
    default:
      return [];
  }
}

const getAccessorPath = (node: t.Function, kind: "get" | "set"): KeyPath =>
  "kind" in node && node.kind === kind ? [readKey(node)] : [];

/** The logged names that the caller knows under other keys, each with the path of those keys. */
export function findCallerKeys(node: t.Function, logsArgs: boolean, logsResult: boolean): CallerKeys {
  const params = logsArgs ? flattenRest(node.params) : [];
  const found = params.flatMap((param) => listBindings(param, getAccessorPath(node, "set")));
  if (logsResult) found.push(["result", getAccessorPath(node, "get")]);
  return found.filter(([name, path]) => path.length > 1 || (path.length === 1 && path[0] !== name));
}
