/**
 * @param {PointerEvent} event
 * @param {Point} pos
 * @returns {Input}
 */
export function pointerInput(event: PointerEvent, pos: Point): Input;
/**
 * @param {WheelEvent} event
 * @param {Point} pos
 * @returns {Input}
 */
export function wheelInput(event: WheelEvent, pos: Point): Input;
/**
 * Says whether an input method has taken a key. Some browsers still give such a key its usual name.
 * @param {KeyboardEvent} event
 */
export function isProcessed(event: KeyboardEvent): boolean;
/**
 * Names a key by the user's layout, and gives its place as the code. Eddy falls back from the one to the other.
 * @param {KeyboardEvent} event
 * @returns {Input}
 */
export function keyInput(event: KeyboardEvent): Input;
import type { Point } from "./types.js";
import type { Input } from "./types.js";
