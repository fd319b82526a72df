/**
 * @template {keyof Element} K
 * @param {Element} node
 * @param {K} name
 * @returns {Element[K]}
 */
export function read<K extends keyof Element>(node: Element, name: K): Element[K];
/**
 * @template {keyof Document} K
 * @param {Element} node
 * @param {K} name
 * @returns {Document[K]} that of the node's document
 */
export function readDocument<K extends keyof Document>(node: Element, name: K): Document[K];
/**
 * Unlike `instanceof`, this knows the nodes of other frames.
 * @param {EventTarget} target
 * @returns {target is Element}
 */
export function isElement(target: EventTarget): target is Element;
/**
 * Listens in the capture phase, where a page's `stopPropagation` has yet to run.
 * @template {keyof HTMLElementEventMap} K
 * @param {EventTarget} target
 * @param {K[]} types
 * @param {AbortSignal} signal
 * @param {(event: HTMLElementEventMap[K]) => void} listener
 */
export function listen<K extends keyof HTMLElementEventMap>(target: EventTarget, types: K[], signal: AbortSignal, listener: (event: HTMLElementEventMap[K]) => void): void;
/**
 * The parent that an event's path has, through slots and shadow roots.
 * @param {Element} node
 * @returns {Element | null}
 */
export function flatParent(node: Element): Element | null;
/**
 * The nodes whose {@link flatParent} this is.
 * @param {Element} node
 */
export function flatChildren(node: Element): Element[];
/**
 * Returns the node that has focus in a node's document, inside open shadow roots too.
 * @param {Element} within
 */
export function focusedNode(within: Element): Element | null;
/**
 * Returns the topmost node at a point of the viewport, inside open shadow roots too.
 * @param {Element} within
 * @param {number} x
 * @param {number} y
 */
export function nodeAt(within: Element, x: number, y: number): Element | null;
/**
 * Says whether a node's markup lets it have focus. Browsers focus more than these, such as a box that scrolls.
 * @param {Element} node
 */
export function isFocusable(node: Element): boolean;
/**
 * Says whether a node or a descendant is shown, if its ancestors are. It needs styles, but no layout.
 * @param {Element} node
 * @returns {boolean}
 */
export function isShown(node: Element): boolean;
/**
 * A disabled fieldset does not count: its links and its legend still work, and its controls match by themselves.
 * @param {Element} node
 */
export function isDisabled(node: Element): boolean;
/**
 * Focuses a node, or takes focus from it.
 * @param {Element} node
 * @param {"focus" | "blur"} method
 */
export function moveFocus(node: Element, method: "focus" | "blur"): void;
