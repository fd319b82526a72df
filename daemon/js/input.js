// DOM events as Eddy's input.

/** @import { Button, Input, Point } from "./types.js" */

/** @type {[Button, number][]} by MouseEvent.button, with each one's bit in MouseEvent.buttons; the last is a pen's eraser */
const buttons = [["left", 1], ["middle", 4], ["right", 2], ["back", 8], ["forward", 16], ["left", 32]];

/** @type {Record<string, Input["pointer"]>} */
const steps = { pointerdown: "down", pointerup: "up", pointercancel: "cancel", pointerleave: "leave" };

/** @param {MouseEvent | KeyboardEvent} event */
function modifiers(event) {
  const altGr = event.getModifierState("AltGraph"); // Windows reports it as Ctrl and Alt
  return /** @type {const} */ (["ctrl", "alt", "shift", "meta"]).filter((name) => event[`${name}Key`] && !(altGr && name !== "shift"));
}

/**
 * @param {PointerEvent} event
 * @param {Point} pos
 * @returns {Input}
 */
export function pointerInput(event, pos) {
  const [button, bit] = buttons[event.button] ?? [];
  // A button that changes while another is down comes as a move.
  const chord = bit && (event.buttons & bit ? "down" : "up");
  /** @type {Input} */
  const input = { pointer: steps[event.type] ?? (chord || "move"), pos, button, mods: modifiers(event) };
  if (input.pointer !== "cancel" && input.pointer !== "leave") {
    const down = event.buttons | (input.pointer === "down" ? bit : 0); // a script's event may leave it out
    input.held = buttons.filter(([, each]) => down & each).map(([name]) => name);
  }
  if (event.pointerType !== "touch" && event.pointerType !== "pen") return input;
  return { ...input, device: event.pointerType, id: event.pointerId, pressure: event.pressure, tilt: [event.tiltX, event.tiltY] };
}

/**
 * @param {WheelEvent} event
 * @param {Point} pos
 * @returns {Input}
 */
export function wheelInput(event, pos) {
  const pixels = [1, 16, 800][event.deltaMode]; // in a pixel, a line and a page
  return { wheel: [event.deltaX * pixels, event.deltaY * pixels], pos, mods: modifiers(event) };
}

/** @type {Map<string, string>} */
const keyNames = new Map([[" ", "Space"], ["AltGraph", "AltGr"], ["ContextMenu", "Menu"], ["Control", "Ctrl"]]);

/**
 * Says whether an input method has taken a key. Some browsers still give such a key its usual name.
 * @param {KeyboardEvent} event
 */
export function isProcessed(event) {
  return event.keyCode === 229;
}

/**
 * Names a key by the user's layout, and gives its place as the code. Eddy falls back from the one to the other.
 * @param {KeyboardEvent} event
 * @returns {Input}
 */
export function keyInput(event) {
  const mods = modifiers(event);
  const key = isProcessed(event) ? "Process" : event.key || "Unidentified";
  const named = { name: keyNames.get(key) ?? key, code: event.code && event.code !== "Unidentified" ? event.code : undefined, mods };
  if (event.type === "keyup") return { key: "up", ...named };
  // Alt with a plain letter is a shortcut. On a Mac it types some other character.
  const shortcut = mods.includes("ctrl") || mods.includes("meta") || mods.includes("alt") && /^[a-z0-9]$/i.test(key);
  return { key: "down", ...named, repeat: event.repeat, text: [...key].length === 1 && !shortcut ? key : undefined };
}
