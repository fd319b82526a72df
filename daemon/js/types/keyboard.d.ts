/**
 * @param {Element} root
 * @param {AbortSignal} signal
 * @param {(input: Input, event?: Event) => void} send
 * @returns {(focused: Element | null) => void} to call once focus has settled; it ends a composition that was left behind
 */
export function followKeyboard(root: Element, signal: AbortSignal, send: (input: Input, event?: Event) => void): (focused: Element | null) => void;
import type { Input } from "./types.js";
