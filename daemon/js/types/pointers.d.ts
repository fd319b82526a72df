/** @import { Input, Point } from "./types.js" */
/**
 * @param {Element} root
 * @param {AbortSignal} signal
 * @param {(input: Input, event: Event, target: Element | null) => void} send
 * @returns {(scope: EventTarget) => void} to call for each shadow root, which keeps some events to itself
 */
export function followPointers(root: Element, signal: AbortSignal, send: (input: Input, event: Event, target: Element | null) => void): (scope: EventTarget) => void;
import type { Input } from "./types.js";
