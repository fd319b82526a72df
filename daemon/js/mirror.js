import { followClicks } from "./clicks.js";
import { flatParent, focusedNode, listen, moveFocus, readDocument } from "./dom.js";
import { followKeyboard } from "./keyboard.js";
import { Link } from "./link.js";
import { measureAll, measurePath } from "./measure.js";
import { followPointers } from "./pointers.js";
import { Twins } from "./twins.js";

/** @import { Client } from "./client.js" */
/** @import { Twin } from "./twins.js" */
/** @import { Action, Handler, Input, Tree, WindowOptions } from "./types.js" */

/**
 * @typedef {object} Mirror
 * @property {(node: Element) => string | undefined} idOf
 * @property {(id: string) => Element | undefined} nodeOf
 * @property {() => Promise<void>} sync reads the whole subtree now, for the changes that no observer sees, such as those of a style sheet
 * @property {() => Promise<void>} close
 */

/**
 * @typedef {object} MirrorOptions
 * @property {(node: Element) => Omit<Tree, "id" | "children"> | undefined} [describe] gives a node that joins a class, handlers, a host or properties
 * @property {(error: unknown) => void} [onError] the default writes to the console
 * @property {boolean} [shadow] mirrors the nodes inside open shadow roots too
 * @property {boolean} [measure] keeps every element's bounds up to date; the default is to do so only in a window with a `frame`
 */

/**
 * Opens a window whose elements follow a DOM subtree, and feeds it that subtree's input. The browser says what is hit
 * and what has focus. docs/browser.md has the whole story.
 *
 * An element's id is its node's, or else made up. A node with the attribute `data-eddy-host` is a native host: it gets
 * each offer as the `detail` of an `eddy:offer` event, and accepts with `preventDefault`. The attribute's value, if
 * any, is its deadline in ms.
 *
 * @param {Client} client
 * @param {HTMLElement} root
 * @param {WindowOptions & MirrorOptions} options
 * @returns {Promise<Mirror>}
 */
export async function mirror(client, root, { describe, onError = console.error, shadow = false, measure, ...window }) {
  const measuring = measure ?? Boolean(window.frame);
  const view = /** @type {Window} */ (readDocument(root, "defaultView"));
  const listening = new AbortController();
  const { signal } = listening;
  const twins = new Twins(root, { describe: describeSafely, shadow, onShadowRoot: watch });
  const link = new Link(client, window.id, twins, root);
  const mutations = new MutationObserver((records) => {
    twins.note(records);
    schedule();
  });
  const resizes = new ResizeObserver(schedule);
  /** @type {WeakSet<Node>} */
  const watched = new WeakSet();
  /** @type {Twin | null | undefined} what the window was told has focus; undefined if it must be told again */
  let focused = null;
  let focusRequests = 0;
  let scheduled = false;

  /** @param {unknown} error */
  function report(error) {
    if (!signal.aborted) onError(error);
  }

  /** @param {Element} node */
  function describeSafely(node) {
    try {
      return describe?.(node);
    } catch (error) {
      if (node === root) throw error;
      report(error);
    }
  }

  /** @param {Element | ShadowRoot} scope */
  function watch(scope) {
    if (watched.has(scope)) return;
    watched.add(scope);
    mutations.observe(scope, { subtree: true, childList: true, attributes: true, characterData: measuring });
    if (measuring) listen(scope, ["scroll"], signal, schedule);
    // While focus is on its way to another node, the browser says that nothing has it.
    listen(scope, ["focusin", "focusout"], signal, ({ type, relatedTarget }) => {
      if (type === "focusin" || !relatedTarget) whenReady(() => update().catch(report));
      schedule();
    });
    if (scope === root) return;
    followCrossings(scope);
    listen(scope, ["slotchange"], signal, () => {
      twins.reassign(/** @type {ShadowRoot} */ (scope));
      schedule();
    });
  }

  /** @param {() => void} send */
  function whenReady(send) {
    link.whenReady(() => signal.aborted || send());
  }

  /** Updates after the next frame. That is when a browser takes focus from a hidden node, and it need not say so. */
  function schedule() {
    if (scheduled) return;
    scheduled = true;
    view.requestAnimationFrame(() => setTimeout(whenReady, 0, () => {
      scheduled = false;
      update(measureTree).catch(report);
      settleComposition(focusedNode(root));
    }));
  }

  function measureTree() {
    return measuring ? measureAll(twins, rootTwin) : [];
  }

  /**
   * Sends what has changed in the tree, and then where focus is. Both are on their way when it returns.
   * @param {() => Action[]} [more]
   */
  async function update(more = () => []) {
    twins.note(mutations.takeRecords());
    const path = twins.reach("focus", focusedNode(root));
    const actions = [...twins.stale ? twins.changes() : [], ...more()];
    if (actions.some(({ op }) => op === "detach" || op === "attach")) focused = undefined;
    const changed = link.change(actions).catch((error) => {
      focused = undefined;
      schedule();
      throw error;
    });
    await Promise.all([changed, tellFocus(path.map((node) => twins.byNode.get(node)).find(Boolean) ?? null)]);
  }

  /** @param {Twin | null} twin */
  async function tellFocus(twin) {
    if (twin === focused) return;
    focused = twin;
    focusRequests++;
    // It fails if the element was refused, which has been reported and is being repaired.
    const [result] = await client.do(window.id, [twin ? { op: "focus", element: twin.id } : { op: "blur" }]).catch(() => []);
    if (result && !result.ok) await agreeOnFocus();
  }

  /** Moves the browser's focus to where the program has sent the window's, or kept it. */
  async function agreeOnFocus() {
    const [request, told] = [focusRequests, focused];
    const [{ state } = {}, { element } = {}] = await client
      .do(window.id, [{ op: "state" }, ...told ? [{ op: /** @type {const} */ ("get"), element: told.id }] : []])
      .catch(() => []);
    const actual = twins.byId.get(state?.focus ?? "") ?? null;
    if (!state || request !== focusRequests || signal.aborted || actual === told || state.focus && !actual) return;
    if (element && !(element.props.focusable && element.props.visible && element.props.enabled)) {
      // Only the browser can focus this node. Keys go to the root meanwhile.
      focused = undefined;
      if (actual) await client.do(window.id, [{ op: "blur" }]);
      return;
    }
    focused = actual;
    if (actual) moveFocus(actual.node, "focus");
    else if (told) moveFocus(/** @type {Element} */ (focusedNode(root) ?? told.node), "blur");
  }

  /**
   * @param {Input} input
   * @param {Event} [event]
   * @param {Element | null} [target] of a pointer
   */
  function send(input, event, target) {
    whenReady(() => {
      const path = target ? twins.reach("pointer", target) : [];
      // These keys work elements that have no focus, which must not be hidden ones.
      if (input.key === "down" && !input.repeat && ["Alt", "Enter", "Escape"].includes(input.name ?? "")) twins.doubt(root);
      const starts = input.pointer === "down" || input.wheel;
      update(() => !starts ? [] : measuring ? measureTree() : measurePath(twins, path)).catch(report);
      client.input(window.id, [{ ...input, at: hitOf(path)?.id, t: event?.timeStamp }]).catch(report);
    });
  }

  /**
   * Clicks the nearest element with a class around a node that the browser has clicked, unless the input itself does.
   * @param {Element} target
   * @param {(twin: Twin) => boolean} clickedByInput
   */
  function click(target, clickedByInput) {
    whenReady(() => {
      update().catch(report);
      let node = /** @type {Element | null} */ (target);
      while (node && !twins.byNode.get(node)?.description.class) node = flatParent(node);
      const twin = node && twins.byNode.get(node);
      // Only the daemon knows which classes are buttons, and it fails the action for any other.
      if (twin && !clickedByInput(twin)) client.do(window.id, [{ op: "invoke", element: twin.id }]).catch(() => {});
    });
  }

  /**
   * Returns the innermost element of a path that its description lets a pointer hit.
   * @param {Element[]} path
   */
  function hitOf(path) {
    const known = path.flatMap((node) => twins.byNode.get(node) ?? []);
    return known[known.findLastIndex(({ description }) => description.hitTest === false || description.visible === false) + 1];
  }

  function sync() {
    return /** @type {Promise<void>} */ (new Promise((resolve) => link.whenReady(() => {
      twins.refused = new WeakSet();
      twins.doubt(root);
      resolve(update(measureTree));
    })));
  }

  async function close() {
    listening.abort();
    mutations.disconnect();
    resizes.disconnect();
    await client.do(window.id, [{ op: "closeWindow" }]);
  }

  const tree = twins.adopt(root);
  const rootTwin = /** @type {Twin} */ (twins.byNode.get(root));
  /** @type {Handler[]} */
  const focusWatchers = [
    { event: "GotFocus", handledToo: true, listener: (event) => event.originalSource === focused?.id || agreeOnFocus() },
    { event: "LostFocus", handledToo: true, listener: (event) => event.originalSource !== focused?.id || agreeOnFocus() },
  ];
  tree.handlers = [...tree.handlers ?? [], ...focusWatchers];
  await client.openWindow({ ...window, settings: { platformFocus: true, ...window.settings }, root: tree });
  rootTwin.made = true;

  const followCrossings = followPointers(root, signal, send);
  const settleComposition = followKeyboard(root, signal, send);
  followClicks(root, signal, click);
  watch(root);
  if (measuring) resizes.observe(root);
  listen(view, ["focus", "blur"], signal, (event) => {
    if (event.target !== view) return;
    send({ active: event.type === "focus" }, event);
    schedule(); // focus may be going into a frame
  });
  try {
    await sync();
  } catch (error) {
    await close().catch(() => {});
    throw error;
  }
  return { idOf: (node) => twins.byNode.get(node)?.id, nodeOf: (id) => twins.byId.get(id)?.node, sync, close };
}
