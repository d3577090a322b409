// Reanimated's Babel plugin sends these callbacks to another thread without a "worklet" directive. It goes by the
// callee's name, whatever that is bound to, so this does too.
import type { NodePath, types as t } from "@babel/core";
import { getDottedName, getMemberName, isCall, isMember, outermost, unwrap } from "../ast/reading";

/** Every function that these are given is a worklet, and so is every function in an object that they are given. */
const TAKES_WORKLETS = [
  /^useAnimated(Style|Props|Reaction|ScrollHandler|GestureHandler)$/,
  /^(useDerivedValue|useFrameCallback|useWorkletCallback|createAnimatedPropAdapter)$/,
  /^with(Timing|Spring|Decay|Repeat)$/,
  /^(run|schedule)On(UI|Runtime)(Sync|Async)?(WithId)?$/,
  /^(executeOnUIRuntimeSync|createWorkletRuntime|createShareable)$/,
  /^use(Tap|Pan|Pinch|Rotation|Fling|LongPress|Native|Manual|Hover)Gesture$/,
];
const GESTURE_EVENT = /^on(Begin|Start|End|Finalize|Update|Change|Touches(Down|Move|Up|Cancelled))$/;
const LAYOUT_CALLBACK = /^(withCallback|custom|progressAnimation)$/;
const LAYOUT_ANIMATION =
  /^((Bounce|Fade|Flip|LightSpeed|Pinwheel|Roll|Rotate|Slide|Stretch|Zoom)(In|Out)\w*|Layout|\w+Transition)$/;

/** The name that a chain of calls starts with, such as `Gesture` in `Gesture.Pan().minDistance(1)`. */
function getChainStart(wrapped: t.Node): string {
  const node = unwrap(wrapped);
  if (isCall(node) || node.type === "NewExpression") return getChainStart(node.callee);
  return isMember(node) ? getChainStart(node.object) : (getDottedName(node) ?? "");
}

function takesWorklets(wrapped: t.Node): boolean {
  const callee = unwrap(wrapped);
  // Compiled imports are called as `(0, module.name)(…)`.
  if (callee.type === "SequenceExpression") return takesWorklets(callee.expressions.at(-1)!);
  const name = (isMember(callee) ? getMemberName(callee) : getDottedName(callee)) ?? "";
  if (GESTURE_EVENT.test(name)) return getChainStart(callee) === "Gesture";
  if (LAYOUT_CALLBACK.test(name)) return LAYOUT_ANIMATION.test(getChainStart(callee));
  return TAKES_WORKLETS.some((pattern) => pattern.test(name));
}

const isMarker = (member: t.Node): boolean =>
  "key" in member && /^__worklet(Class|ContextObject)$/.test(getDottedName(member.key) ?? "");

/** Whether a value becomes a worklet, where it stands or by way of objects and variables. */
export function becomesWorklet(value: NodePath, seen: Set<t.Node> = new Set()): boolean {
  const { node } = value;
  if (seen.has(node)) return false;
  seen.add(node);
  const isPassedOn = (name: t.Node | null | undefined): boolean =>
    name?.type === "Identifier" &&
    !!value.parentPath!.scope.getBinding(name.name)?.referencePaths.some((use) => becomesWorklet(use, seen));

  if (value.isClass()) return value.node.body.body.some(isMarker);
  if (node.type === "ObjectExpression" && node.properties.some(isMarker)) return true;
  if (node.type === "FunctionDeclaration") return isPassedOn(node.id);
  if (node.type === "ObjectMethod") return becomesWorklet(value.parentPath!, seen);
  const { parent, parentPath, listKey, key } = outermost(value);
  if (parent.type === "ObjectProperty") return key === "value" && becomesWorklet(parentPath!.parentPath!, seen);
  if (parent.type === "VariableDeclarator") return isPassedOn(parent.id);
  if (parent.type === "AssignmentExpression") return isPassedOn(parent.left);
  return isCall(parent) && listKey === "arguments" && takesWorklets(parent.callee);
}
