// Reads the DOM in a way that a page cannot disturb. A form's fields hide its properties of the same name, such as
// `id` and `children`, and a named image or form hides the document's. So each is read through its prototype.

/**
 * @template {keyof Element} K
 * @param {Element} node
 * @param {K} name
 * @returns {Element[K]}
 */
export function read(node, name) {
  const value = Reflect.get(Element.prototype, name, node);
  return typeof value === "function" ? /** @type {Element[K]} */ (value.bind(node)) : value;
}

/**
 * @template {keyof Document} K
 * @param {Element} node
 * @param {K} name
 * @returns {Document[K]} that of the node's document
 */
export function readDocument(node, name) {
  const document = read(node, "ownerDocument");
  const value = Reflect.get(Document.prototype, name, document);
  return typeof value === "function" ? value.bind(document) : value;
}

/**
 * Unlike `instanceof`, this knows the nodes of other frames.
 * @param {EventTarget} target
 * @returns {target is Element}
 */
export function isElement(target) {
  return "nodeType" in target && Reflect.get(Node.prototype, "nodeType", target) === Node.ELEMENT_NODE;
}

/**
 * Listens in the capture phase, where a page's `stopPropagation` has yet to run.
 * @template {keyof HTMLElementEventMap} K
 * @param {EventTarget} target
 * @param {K[]} types
 * @param {AbortSignal} signal
 * @param {(event: HTMLElementEventMap[K]) => void} listener
 */
export function listen(target, types, signal, listener) {
  for (const type of types) {
    EventTarget.prototype.addEventListener.call(target, type, /** @type {EventListener} */ (listener), { capture: true, passive: true, signal });
  }
}

/**
 * The parent that an event's path has, through slots and shadow roots.
 * @param {Element} node
 * @returns {Element | null}
 */
export function flatParent(node) {
  return read(node, "assignedSlot") ?? read(node, "parentElement") ?? /** @type {ShadowRoot | null} */ (read(node, "parentNode"))?.host ?? null;
}

/**
 * The nodes whose {@link flatParent} this is.
 * @param {Element} node
 */
export function flatChildren(node) {
  const assigned = read(node, "localName") === "slot" ? /** @type {HTMLSlotElement} */ (node).assignedElements?.() : undefined;
  const unassigned = [...read(node, "children")].filter((child) => !read(child, "assignedSlot"));
  return [...read(node, "shadowRoot")?.children ?? [], ...assigned ?? [], ...unassigned];
}

/**
 * Returns the node that has focus in a node's document, inside open shadow roots too.
 * @param {Element} within
 */
export function focusedNode(within) {
  let node = readDocument(within, "activeElement");
  if (node === readDocument(within, "body") && node && !isFocusable(node)) return null; // the body stands for nothing
  while (node) {
    const inner = read(node, "shadowRoot")?.activeElement;
    if (!inner) break;
    node = inner;
  }
  return node;
}

/**
 * Returns the topmost node at a point of the viewport, inside open shadow roots too.
 * @param {Element} within
 * @param {number} x
 * @param {number} y
 */
export function nodeAt(within, x, y) {
  let node = readDocument(within, "elementFromPoint")(x, y);
  while (node) {
    const shadow = read(node, "shadowRoot");
    const inner = shadow?.elementFromPoint(x, y);
    if (!inner || read(inner, "getRootNode")() !== shadow) break;
    node = inner;
  }
  return node;
}

/**
 * Says whether a node's markup lets it have focus. Browsers focus more than these, such as a box that scrolls.
 * @param {Element} node
 */
export function isFocusable(node) {
  return read(node, "matches")("[tabindex], [contenteditable]:read-write, a[href], area[href], button, input, select, textarea, iframe, summary");
}

/**
 * Says whether a node or a descendant is shown, if its ancestors are. It needs styles, but no layout.
 * @param {Element} node
 * @returns {boolean}
 */
export function isShown(node) {
  const { display, visibility } = getComputedStyle(node);
  return display !== "none" && (visibility === "visible" || flatChildren(node).some(isShown));
}

/**
 * A disabled fieldset does not count: its links and its legend still work, and its controls match by themselves.
 * @param {Element} node
 */
export function isDisabled(node) {
  return read(node, "matches")(":disabled:not(fieldset)");
}

/**
 * Focuses a node, or takes focus from it.
 * @param {Element} node
 * @param {"focus" | "blur"} method
 */
export function moveFocus(node, method) {
  const owner = read(node, "localName") === "form" ? HTMLElement.prototype : /** @type {HTMLElement} */ (node);
  owner[method]?.call(node);
}
