// Passes on the clicks that a browser makes by itself: for a label, for Enter in a form's field, or for an `accesskey`.

import { isElement, listen, read, readDocument } from "./dom.js";

/** @import { Twin } from "./twins.js" */

/**
 * @param {Element} root
 * @param {AbortSignal} signal
 * @param {(target: Element, clickedByInput: (twin: Twin) => boolean) => void} click
 */
export function followClicks(root, signal, click) {
  const view = /** @type {Window} */ (readDocument(root, "defaultView"));
  /** @type {Event | undefined} the input that a click now would be the result of */
  let cause;
  /** @type {EventTarget[]} an event forgets its path once it is over */
  let path = [];

  /** One input may give two clicks, as a label's does, so it counts until its task is over. */
  function expire() {
    const spent = cause;
    setTimeout(() => {
      if (cause === spent) cause = undefined;
    });
  }

  listen(view, ["pointerup", "keydown", "keyup"], signal, (event) => {
    [cause, path] = [event, event.composedPath()];
    // The click of an access key comes before its key down, so Alt counts for as long as it is held.
    if (event.type === "keyup" && !event.altKey) expire();
  });
  listen(root, ["click"], signal, (event) => {
    // A script's click is left out, since a listener of Click may be what made it.
    const target = event.isTrusted && event.composedPath().find(isElement);
    if (!target) return;
    const [input, reached] = [cause, path];
    click(target, (twin) => input !== undefined && clicks(input, reached, twin));
    expire();
  });
}

/**
 * Says whether input is of the kind for which Eddy itself clicks an element, or decides not to.
 * @param {Event} input
 * @param {EventTarget[]} path
 * @param {Twin} twin
 */
function clicks(input, path, { node, description }) {
  if (input.type === "pointerup") return path.includes(node);
  const { key, altKey } = /** @type {KeyboardEvent} */ (input);
  if (altKey) return Boolean(description.accessKey);
  if (key === "Enter" && description.isDefault) return true;
  // A shadow host may stand for the node that has focus.
  const focused = path.find((target) => isElement(target) && read(target, "getRootNode")() === read(node, "getRootNode")());
  return (key === "Enter" || key === " ") && focused === node;
}
