/** @import { Twin } from "./twins.js" */
/**
 * @param {Element} root
 * @param {AbortSignal} signal
 * @param {(target: Element, clickedByInput: (twin: Twin) => boolean) => void} click
 */
export function followClicks(root: Element, signal: AbortSignal, click: (target: Element, clickedByInput: (twin: Twin) => boolean) => void): void;
import type { Twin } from "./twins.js";
