// Raises and their steps, in plain words.

import { nameOf } from "./model.js";

/** @import { Raise, Step } from "./model.js" */

/** @param {unknown} value */
export function valueText(value) {
  if (typeof value === "string") return value;
  return JSON.stringify(value, (_, each) => (typeof each === "number" ? Math.round(each * 1000) / 1000 : each)).replaceAll(",", ", ");
}

/** @param {string} way */
export function arrow(way) {
  return { tunnel: "↓", bubble: "↑" }[way] ?? "·";
}

/**
 * Every arg, as a scenario's expect spells it.
 * @param {Raise} raise
 */
export function argFields({ args }) {
  return Object.entries(args).map(([name, value]) => `${name}=${typeof value === "string" ? value : valueText(value).replaceAll(/[" ]/g, "")}`);
}

/**
 * The args that tell one raise from the next.
 * @param {Raise} raise
 */
export function gist({ event, args }) {
  const { pos, device, button, clicks, wheel, key, text, mods, command, phase } = args;
  const point = (/** @type {unknown} */ xy) => (Array.isArray(xy) ? xy.map(Math.round).join(", ") : "");
  return [
    command, phase, [mods, key].filter(Boolean).join("+"), !key && text && `“${text}”`,
    device, button && button !== "left" && `${button} button`, Number(clicks) > 1 && `×${clicks}`, wheel && `by ${point(wheel)}`,
    pos && `(${point(pos)})`, /^(Got|Getting)/.test(event) && args.old && `from ${args.old}`, /^(Lost|Losing)/.test(event) && args.new && `to ${args.new}`,
  ].filter(Boolean).join(" ");
}

/**
 * How a raise ended, or what a note says.
 * @param {Raise} raise
 */
export function ending({ outcome, steps }) {
  if (outcome === "") return steps[0].reason.replace(/^mouse 0: /, "");
  if (outcome === "unhandled") return "not handled";
  const by = outcome === "accepted"
    ? steps.find((step) => step.kind === "answered" && step.reason === "accepted")
    : steps.findLast((step) => step.kind === "left" && step.handled && !step.wasHandled);
  if (!by) return outcome;
  return outcome === "accepted" ? `accepted by the native host of ${nameOf(by.element)}` : `handled by ${nameOf(by.element)}`;
}

/**
 * @param {string} kind
 * @param {string} label
 */
export function handlerName(kind, label) {
  return label || ({ class: "class handler", override: "class override", instance: "unlabelled" }[kind] ?? "");
}

/**
 * What happened in a step, and a class for its colour.
 * @param {Step} step
 * @returns {[string, string]}
 */
export function happened({ kind, reason, by, byLabel, handled, wasHandled }) {
  const byWhom = by && ` by ${by}${byLabel && ` (${byLabel})`}`;
  switch (kind) {
    case "left":
      if (reason) return [`ran, and ${reason}`, "failed"];
      if (wasHandled) return handled ? ["watched; it was already handled", "ran"] : ["ran, and made it unhandled", "handled"];
      return handled ? ["ran, and handled it", "handled"] : ["ran", "ran"];
    case "passed": return [`did not run: ${reason.replace(/^the event is /, "")}${byWhom}`, "passed"];
    case "native": return [`bubbles natively: ${reason}`, "host"];
    case "managed": return [`bubbles in managed code: ${reason}`, "host"];
    case "answered": return [`native host: ${reason}`, "host"];
    case "hostPassed": return [`native host was not asked: ${reason}`, "passed"];
    default: return [reason, "ran"];
  }
}
