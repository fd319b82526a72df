// The drawing's pane: zooming, panning, picking, and the input that is made on it.

import { Camera } from "./camera.js";
import { keyInput, pointerInput, wheelInput } from "./input.js";
import { drawMarks } from "./marks.js";
import { find, say } from "./model.js";
import { paint } from "./outlines.js";

/** @import { Marks } from "./marks.js" */
/** @import { Box, TreeNode } from "./mirror.js" */
/** @import { Input } from "./types.js" */

const [zoomStep, panStep, dragDistance, leastSeen] = [1.5, 40, 4, 12];

/**
 * What sticks out of the root is shown too, but long content must not shrink the window to nothing.
 * @param {TreeNode[]} nodes
 * @returns {Box}
 */
function frameOf(nodes) {
  const root = nodes[0]?.shown && nodes[0].box.right + nodes[0].box.bottom < 1e6 ? nodes[0].box : undefined;
  let [right, bottom] = [1, 1];
  for (const { box, clip, shown } of nodes) {
    const [x, y] = [Math.min(box.right, clip.right), Math.min(box.bottom, clip.bottom)];
    if (shown) [right, bottom] = [Math.max(right, x < 1e6 ? x : 0), Math.max(bottom, y < 1e6 ? y : 0)];
  }
  if (!root) return { left: 0, top: 0, right, bottom };
  return { left: Math.min(root.left, 0), top: Math.min(root.top, 0), right: Math.min(right, 1.5 * root.right), bottom: Math.min(bottom, 1.5 * root.bottom) };
}

export class Drawing {
  camera = new Camera();
  /** How many elements in view are too small, or too many, to draw. */
  leftOut = 0;
  /** @type {TreeNode[]} */ #nodes = [];
  /** @type {Marks} */ #marks = { route: [], popups: [], focus: [], captors: [], stops: [] };
  #frame = frameOf([]);
  #takesInput = false;
  #due = { outlines: false, marks: false };
  #element = find("#drawing", HTMLElement);
  #pickButton = find("#pick", HTMLButtonElement);
  #listeners;

  /**
   * @param {object} listeners
   * @param {(node: TreeNode) => void} listeners.onPick
   * @param {(input: Input) => void} listeners.onInput
   * @param {() => void} listeners.onChange is called when what the pane's note says may have changed
   */
  constructor(listeners) {
    this.#listeners = listeners;
    new ResizeObserver(() => this.#redraw(true)).observe(this.#element);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#redraw(true));
    find("#zoom-in", HTMLElement).addEventListener("click", () => this.#command("+"));
    find("#zoom-out", HTMLElement).addEventListener("click", () => this.#command("-"));
    find("#zoom-fit", HTMLElement).addEventListener("click", () => this.#command("0"));
    this.#pickButton.addEventListener("click", () => {
      this.#pickButton.ariaPressed = String(!this.picking);
      this.allowInput(this.#takesInput);
      listeners.onChange();
    });
    this.#followPointer();
    this.#followKeys();
  }

  /** Whether the pointer and the keys work on the drawing itself, and not on the window. */
  get picking() {
    return !this.#takesInput || this.#pickButton.ariaPressed === "true";
  }

  /** @param {boolean} allowed */
  allowInput(allowed) {
    this.#takesInput = allowed;
    this.#pickButton.hidden = !allowed;
    this.#element.classList.toggle("picking", this.picking);
  }

  /** @param {TreeNode[]} nodes */
  show(nodes) {
    [this.#nodes, this.#frame] = [nodes, frameOf(nodes)];
    this.camera.fitting ||= nodes.length === 0;
    this.#redraw(true);
  }

  /** @param {Partial<Marks>} changes */
  mark(changes) {
    const same = (/** @type {unknown} */ a, /** @type {unknown} */ b) =>
      a === b || Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((each, i) => each === b[i]);
    const before = this.#marks;
    this.#marks = { ...before, ...changes };
    if (Object.entries(changes).some(([name, value]) => !same(value, before[/** @type {keyof Marks} */ (name)]))) {
      this.#redraw(!same(before.popups, this.#marks.popups));
    }
  }

  /**
   * Zooms and pans to an element, if it is too small to see or out of view.
   * @param {TreeNode} node
   */
  reveal(node) {
    const { camera } = this;
    const { left, top, right, bottom } = camera.boxToPixels(node.box);
    const { clientWidth: width, clientHeight: height } = this.#element;
    const side = Math.max(right - left, bottom - top);
    const tiny = side < leastSeen && camera.scale < 0.2;
    if (!node.shown || !tiny && (camera.fitting || right > 0 && left < width && bottom > 0 && top < height)) return;
    camera.pan((width - left - right) / 2, (height - top - bottom) / 2);
    if (tiny) camera.zoom(Math.min(1 / camera.scale, width / 4 / side), [width / 2, height / 2]);
    this.#redraw(true);
  }

  /** @param {boolean} outlines whether those have changed too */
  #redraw(outlines) {
    this.#due.outlines ||= outlines;
    if (this.#due.marks) return;
    this.#due.marks = true;
    requestAnimationFrame(() => {
      const { camera } = this;
      if (camera.fitting) camera.fit(this.#frame, this.#element.clientWidth, this.#element.clientHeight);
      if (this.#due.outlines) this.leftOut = paint(find("#outlines", HTMLCanvasElement), camera, this.#nodes, this.#marks.popups);
      this.#due = { outlines: false, marks: false };
      drawMarks(find("#marks", SVGSVGElement), camera, this.#marks);
      say("#zoom-fit", `${Number((100 * camera.scale).toPrecision(camera.scale < 1 ? 2 : 3))}%`);
      this.#listeners.onChange();
    });
  }

  /**
   * Zooms or pans as a key says, and reports whether it is such a key.
   * @param {string} key
   */
  #command(key) {
    const factor = { "+": zoomStep, "=": zoomStep, "-": 1 / zoomStep }[key];
    const way = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[key];
    if (factor) this.camera.zoom(factor, [this.#element.clientWidth / 2, this.#element.clientHeight / 2]);
    else if (way) this.camera.pan(way[0] * panStep, way[1] * panStep);
    else if (key === "0") this.camera.fitting = true;
    else return false;
    this.#redraw(true);
    return true;
  }

  /** @param {MouseEvent} event */
  #pixelOf({ clientX, clientY }) {
    const { left, top } = this.#element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** @param {MouseEvent} event @returns {[number, number]} */
  #positionOf(event) {
    const [x, y] = this.camera.toWindow(this.#pixelOf(event));
    return [Math.round(x * 10) / 10, Math.round(y * 10) / 10];
  }

  /**
   * The smallest element of the top layer there. Unlike a hit test, it finds what a clear overlay covers.
   * @param {MouseEvent} event
   */
  #nodeAt(event) {
    const [x, y] = this.#positionOf(event);
    const layer = (/** @type {TreeNode} */ node) => (node.popup ? this.#marks.popups.indexOf(node.popup) + 2 : 0);
    const area = (/** @type {TreeNode} */ { box }) => (box.right - box.left) * (box.bottom - box.top);
    return this.#nodes.filter((node) => node.covers(x, y)).sort((a, b) => layer(a) - layer(b) || area(b) - area(a)).at(-1);
  }

  #followPointer() {
    const element = this.#element;
    /** @type {{x: number, y: number, dragged: boolean} | undefined} a press that is the drawing's own */
    let press;
    for (const type of /** @type {const} */ (["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave"])) {
      element.addEventListener(type, (event) => {
        const { clientX: x, clientY: y } = event;
        if (type === "pointerdown") element.setPointerCapture(event.pointerId);
        if (!this.picking) return this.#listeners.onInput(pointerInput(event, this.#positionOf(event)));
        if (type === "pointerdown") {
          press = { x, y, dragged: false };
        } else if (type !== "pointermove") {
          const node = type === "pointerup" && press?.dragged === false ? this.#nodeAt(event) : undefined;
          if (node) this.#listeners.onPick(node);
          press = undefined;
          this.mark({ hovered: undefined });
        } else if (!press) {
          this.mark({ hovered: this.#nodeAt(event) });
        } else if (press.dragged || Math.hypot(x - press.x, y - press.y) > dragDistance) {
          this.camera.pan(x - press.x, y - press.y);
          press = { x, y, dragged: true };
          this.#redraw(true);
        }
      });
    }
    element.addEventListener("contextmenu", (event) => event.preventDefault());
    element.addEventListener("wheel", (event) => {
      event.preventDefault();
      const input = wheelInput(event, this.#positionOf(event));
      if (!this.picking) return this.#listeners.onInput(input);
      this.camera.zoom(2 ** (-(input.wheel?.[1] ?? 0) / (event.ctrlKey ? 100 : 300)), this.#pixelOf(event)); // a pinch comes with Ctrl
      this.#redraw(true);
    }, { passive: false });
  }

  #followKeys() {
    for (const type of /** @type {const} */ (["keydown", "keyup"])) {
      this.#element.addEventListener(type, (event) => {
        if (this.picking) {
          if (type === "keydown" && !event.ctrlKey && !event.metaKey && this.#command(event.key)) event.preventDefault();
          return;
        }
        event.preventDefault();
        if (event.key === "Escape" && event.shiftKey) find("#filter", HTMLElement).focus(); // Tab belongs to the window
        else this.#listeners.onInput(keyInput(event));
      });
    }
  }
}
