// What the server sends, and the helpers that every part of the page uses.

/** @typedef {{id: number, name: string}} Ref */
/**
 * @typedef {Ref & {class?: string, labels?: string, first?: number, next?: number, bounds: number[], transform?: number[],
 *   scroll?: number[], flags?: number}} SentNode
 */
/** @typedef {{version: number, root: number, nodes: SentNode[]}} TreeUpdate */
/** @typedef {{name: string, value: unknown, doc: string, default: boolean}} Property */
/** @typedef {{event: string, way: string, kind: string, label: string, handledToo: boolean}} Handler */
/** @typedef {{id: number, properties: Property[], handlers: Handler[]}} Details */
/** @typedef {{focus: Ref, captors: Ref[], popups: Ref[], tabOrder: number[], tabsCut: boolean, element: Details | null}} Scene */
/**
 * @typedef {{kind: string, event: string, way: string, element: Ref, handler: string, label: string,
 *   wasHandled: boolean, handled: boolean, reason: string, by: string, byLabel: string, ns: number}} Step
 */
/**
 * @typedef {{serial: number, order: number, event: string, move: boolean, source: Ref, route: number[], depth: number,
 *   outcome: string, args: Record<string, unknown>, ns: number, steps: Step[], cut: boolean}} Raise
 */
/**
 * @typedef {{windows: {id: number, name: string, owner: string}[], takeInput: boolean, masked: boolean, note: string,
 *   window: number, scene: Scene | null, tree: TreeUpdate | null, raises: Raise[], missed: number, inputs: number,
 *   queued: number}} State
 */

/** The bits of a node's flags, in the order of flagsOf in mirror.go. */
export const flag = { hidden: 1, disabled: 2, focusable: 4, native: 8, clips: 16, popup: 32, transformed: 64 };

const headers = { Authorization: `Bearer ${new URLSearchParams(location.search).get("token")}` };

/**
 * Asks the server, and throws its words if it refuses.
 * @param {string} address
 * @param {RequestInit} [options]
 */
export async function ask(address, options) {
  const response = await fetch(address, { ...options, headers });
  if (!response.ok) throw new Error((await response.text()).trim());
  return response;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function find(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page has no ${selector}`);
  return found;
}

/**
 * Makes an element, such as "td.faint". Strings become text, never markup.
 * @param {string} tagAndClasses
 * @param {...(string | Node)} children
 */
export function make(tagAndClasses, ...children) {
  const [tag, ...classes] = tagAndClasses.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  element.append(...children);
  return element;
}

/**
 * Writes text only if it differs, so that a screen reader does not repeat it.
 * @param {string} selector
 * @param {string} text
 */
export function say(selector, text) {
  const element = find(selector, Element);
  if (element.textContent !== text) element.textContent = text;
}

/** @param {Ref} element */
export function nameOf({ name }) {
  return name || "(unnamed)";
}

/**
 * @param {number} n
 * @param {string} noun
 */
export function count(n, noun) {
  return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}

/** @param {number} ns */
export function duration(ns) {
  if (ns < 1e3) return `${ns} ns`;
  return ns < 1e6 ? `${(ns / 1e3).toFixed(1)} µs` : `${(ns / 1e6).toFixed(1)} ms`;
}
