// Turns a page's keys, text and compositions into input, so that each text comes once and each composition ends.

import { listen, read, readDocument } from "./dom.js";
import { isProcessed, keyInput } from "./input.js";

/** @import { Input } from "./types.js" */

/** The kinds of edit that bring text, other than a paste, a drop and a composition. */
const insertions = ["insertText", "insertReplacementText", "insertFromYank"];

/** @param {InputEvent} event */
function textOf(event) {
  return event.data ?? event.dataTransfer?.getData("text/plain") ?? "";
}

/**
 * @param {Element} root
 * @param {AbortSignal} signal
 * @param {(input: Input, event?: Event) => void} send
 * @returns {(focused: Element | null) => void} to call once focus has settled; it ends a composition that was left behind
 */
export function followKeyboard(root, signal, send) {
  /** @type {Map<string, Input>} by code, the keys whose down was sent */
  const down = new Map();
  /** @type {EventTarget | undefined} */
  let composer;
  // A key tells of its text first, then `beforeinput`, then `input`. Any of the three may be missing.
  let [typed, announced] = ["", ""];

  /** A browser owes no `compositionend` when a script removes the field or sets its value. */
  function abandonComposition() {
    if (composer) send({ compose: "commit" });
    composer = undefined;
  }

  listen(root, ["keydown"], signal, (event) => {
    typed = announced = "";
    if (event.isComposing) return;
    if (!isProcessed(event)) abandonComposition();
    const input = keyInput(event);
    down.set(event.code, input);
    typed = input.text ?? "";
    send(input, event);
  });
  // A key that moves focus comes up elsewhere.
  const view = /** @type {Window} */ (readDocument(root, "defaultView"));
  listen(view, ["keyup"], signal, (event) => {
    const pressed = down.get(event.code);
    down.delete(event.code);
    typed = "";
    if (!pressed && (event.isComposing || isProcessed(event) || !event.composedPath().includes(root))) return;
    send({ ...keyInput(event), ...pressed?.name === "Process" && { name: pressed.name } }, event);
  });

  listen(root, ["paste"], signal, (event) => {
    announced = event.clipboardData?.getData("text") ?? "";
    if (announced) send({ text: announced }, event);
  });
  listen(root, ["beforeinput"], signal, (event) => {
    if (event.isComposing || !insertions.includes(event.inputType)) return;
    announced = textOf(event);
    if (announced && announced !== typed) {
      abandonComposition();
      send({ text: announced }, event);
    }
    typed = "";
  });
  listen(root, ["input"], signal, (plain) => {
    const event = /** @type {InputEvent} */ (plain);
    if (event.inputType === "insertFromPaste") announced = "";
    if (event.isComposing || !insertions.includes(event.inputType) && event.inputType !== "insertFromDrop") return;
    const text = textOf(event);
    if (announced.includes(text)) announced = announced.replace(text, ""); // text of several lines comes in pieces
    else if (text !== typed) send({ text }, event);
    typed = "";
  });

  listen(root, ["compositionstart"], signal, (event) => {
    abandonComposition();
    composer = event.composedPath()[0];
    send({ compose: "start" }, event);
  });
  listen(root, ["compositionupdate"], signal, (event) => {
    composer ??= event.composedPath()[0];
    send({ compose: "update", text: event.data }, event);
  });
  listen(root, ["compositionend"], signal, (event) => {
    composer = undefined;
    send({ compose: "commit", text: event.data }, event);
  });

  return (focused) => {
    if (composer !== focused && !(focused && composer && read(focused, "contains")(/** @type {Node} */ (composer)))) abandonComposition();
  };
}
