// Turns a page's pointer and wheel events into input, each with the node that the browser says is under the pointer.

import { isElement, listen, nodeAt, read, readDocument } from "./dom.js";
import { pointerInput, wheelInput } from "./input.js";

/** @import { Input, Point } from "./types.js" */

/**
 * @param {Element} root
 * @param {AbortSignal} signal
 * @param {(input: Input, event: Event, target: Element | null) => void} send
 * @returns {(scope: EventTarget) => void} to call for each shadow root, which keeps some events to itself
 */
export function followPointers(root, signal, send) {
  const view = /** @type {Window} */ (readDocument(root, "defaultView"));
  /** @type {Set<number>} these are followed outside the root too */
  const pressed = new Set();
  /** @type {{x: number, y: number, target: Element | null} | undefined} */
  let mouse;

  /**
   * @param {MouseEvent} event
   * @returns {Point}
   */
  function position({ clientX, clientY }) {
    const { x, y } = read(root, "getBoundingClientRect")();
    return [clientX - x, clientY - y];
  }

  /** @param {Event} event */
  const targetOf = (event) => event.composedPath().find(isElement) ?? null;

  /**
   * @param {PointerEvent} event
   * @param {Partial<Input>} [instead]
   */
  function report(event, instead) {
    let target = targetOf(event);
    if (event.pointerType === "mouse") {
      mouse = { x: event.clientX, y: event.clientY, target };
    } else if (event.type !== "pointerdown" && event.isTrusted && pressed.has(event.pointerId)) {
      target = nodeAt(root, event.clientX, event.clientY); // the events of a touch all go to where it landed
    }
    send({ ...pointerInput(event, position(event)), ...instead }, event, target);
  }

  listen(view, ["pointerdown", "pointermove", "pointerup", "pointercancel"], signal, (event) => {
    if (!pressed.has(event.pointerId) && !event.composedPath().includes(root)) return;
    report(event);
    if (event.type === "pointerdown") pressed.add(event.pointerId);
    else if (event.type !== "pointermove" || event.isTrusted && event.buttons === 0) pressed.delete(event.pointerId);
  });
  listen(root, ["pointerleave"], signal, (event) => {
    if (event.composedPath()[0] === root) send(pointerInput(event, position(event)), event, null);
  });
  listen(root, ["wheel"], signal, (event) => send(wheelInput(event, position(event)), event, targetOf(event)));

  /** @param {EventTarget} scope */
  function followCrossings(scope) {
    // When the page changes or scrolls under a mouse at rest, this is all that the browser says.
    listen(scope, ["pointerover"], signal, (event) => {
      const atRest = event.pointerType === "mouse" && mouse?.x === event.clientX && mouse.y === event.clientY;
      if (atRest && mouse?.target !== targetOf(event)) report(event, { pointer: "move", button: undefined, held: undefined });
    });
  }
  followCrossings(root);
  return followCrossings;
}
