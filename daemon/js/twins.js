// The mirror's record of its window's elements, and the actions that make those follow the DOM.

import { flatChildren, flatParent, isDisabled, isElement, isFocusable, isShown, read } from "./dom.js";

/** @import { Action, Host, Props, Tree } from "./types.js" */
/** @typedef {(node: Element) => Omit<Tree, "id" | "children"> | undefined} Describe */

/**
 * A node's element, as the window will have it once all that was sent has run.
 * @typedef {object} Twin
 * @property {string} id
 * @property {Element} node
 * @property {Twin | null} parent
 * @property {Twin[]} children
 * @property {Omit<Tree, "id" | "children">} description
 * @property {Props} sent what the mirror last worked out
 * @property {boolean} made the window has accepted it
 * @property {boolean} [hadFocus]
 */

/** The protocol's limit on an id. */
const maxIdBytes = 1024;

export class Twins {
  /** @type {Map<Element, Twin>} */
  byNode = new Map();
  /** @type {Map<string, Twin>} */
  byId = new Map();
  /** @type {Set<string>} ids that the program has used for elements of its own */
  foreign = new Set();
  /** @type {WeakSet<Element>} nodes that the window refuses in any form */
  refused = new WeakSet();
  /** @type {Set<Twin>} those whose children may have changed */
  #reshaped = new Set();
  /** @type {Set<Twin>} those whose properties may have */
  #restyled = new Set();
  /** @type {Set<Element>} the tops of subtrees in which anything may have */
  #doubted = new Set();
  /** @type {{pointer: Set<Element>, focus: Set<Element>}} the browser's latest targets, with their ancestors */
  #paths = { pointer: new Set(), focus: new Set() };
  #serial = 0;
  #root;
  #options;

  /**
   * @param {Element} root
   * @param {{describe: Describe, shadow: boolean, onShadowRoot: (shadowRoot: ShadowRoot) => void}} options
   */
  constructor(root, options) {
    this.#root = root;
    this.#options = options;
  }

  /** Whether {@link changes} has anything to look at. */
  get stale() {
    return this.#reshaped.size + this.#restyled.size + this.#doubted.size > 0;
  }

  /** @param {MutationRecord[]} records */
  note(records) {
    for (const { type, target, attributeName, addedNodes, removedNodes } of records) {
      const node = isElement(target) ? target : /** @type {ShadowRoot} */ (target).host;
      const twin = this.byNode.get(node);
      const added = [...addedNodes].filter(isElement);
      const reshaped = added.length > 0 || [...removedNodes].some(isElement);
      if (!twin) continue;
      if (type === "attributes") this.#restyled.add(twin);
      if (attributeName === "disabled") this.doubt(node);
      if (reshaped) this.#reshaped.add(twin);
      for (const child of added) this.doubt(child); // nothing watched it while it was away
      if (this.#options.shadow && (reshaped || attributeName === "slot" || attributeName === "name")) {
        const parent = read(node, "parentElement");
        for (const scope of [read(node, "shadowRoot"), parent && read(parent, "shadowRoot"), read(node, "getRootNode")()]) {
          if (scope?.nodeName === "#document-fragment") this.reassign(/** @type {ShadowRoot} */ (scope));
        }
      }
    }
  }

  /** @param {ShadowRoot} shadowRoot one whose slots may have other nodes now */
  reassign(shadowRoot) {
    for (const node of [shadowRoot.host, ...shadowRoot.querySelectorAll("slot")]) {
      const twin = this.byNode.get(node);
      if (twin) this.#reshaped.add(twin);
    }
  }

  /** @param {Element} node the top of a subtree to read again */
  doubt(node) {
    this.#doubted.add(node);
  }

  /**
   * Takes the browser's word that a node is under the pointer or has focus, whatever its styles seemed to say.
   * @param {"pointer" | "focus"} kind
   * @param {Element | null} target
   * @returns {Element[]} the node and its ancestors, as far as they are in the mirrored tree
   */
  reach(kind, target) {
    /** @type {Element[]} */
    const path = [];
    for (let node = target; node && path.at(-1) !== this.#root; node = flatParent(node)) path.push(node);
    const mirrored = path.filter((node) => this.#depth(node) >= 0);
    this.#paths[kind] = new Set(mirrored);
    for (const node of mirrored) {
      const twin = this.byNode.get(node);
      if (!twin) { // no observer tells of a new shadow root
        const parent = this.byNode.get(/** @type {Element} */ (this.#parentOf(node)));
        if (parent && !this.refused.has(node)) this.doubt(parent.node);
        continue;
      }
      const focused = kind === "focus" && node === mirrored[0];
      if (focused && !twin.hadFocus || !twin.sent.visible || !twin.sent.enabled) this.#restyled.add(twin);
      twin.hadFocus ||= focused;
    }
    return mirrored;
  }

  /**
   * Makes a node's twin, with no parent or children yet.
   * @param {Element} node
   * @returns {Tree}
   */
  adopt(node) {
    let id = read(node, "id");
    while (!id || this.byId.has(id) || this.foreign.has(id) || isTooLong(id)) id = `${read(node, "localName")}#${++this.#serial}`;
    const description = { ...this.#options.describe(node) };
    /** @type {Twin} */
    const twin = { id, node, parent: null, children: [], description, sent: {}, made: false, hadFocus: this.#focused() === node };
    this.byNode.set(node, twin);
    this.byId.set(id, twin);
    twin.sent = this.#propsOf(twin);
    return { ...twin.sent, ...description, host: description.host ?? hostOf(node), id };
  }

  /** @param {Twin} twin */
  forget(twin) {
    this.byNode.delete(twin.node);
    this.byId.delete(twin.id);
  }

  /** Returns the actions that bring the window up to date, and takes them as done. */
  changes() {
    /** @type {Action[]} */
    const actions = [];
    /** @type {Set<Twin>} */
    const doubted = new Set([...this.#doubted].flatMap((node) => this.byNode.get(node) ?? []));
    for (const twin of doubted) for (const child of twin.children) doubted.add(child);
    const reshaped = new Set([...this.#reshaped, ...doubted]);
    const restyled = new Set([...this.#restyled, ...doubted]);
    for (const set of [this.#reshaped, this.#restyled, this.#doubted]) set.clear();

    // What has left goes first, which frees its ids. Parents are arranged before children, so no move makes a cycle.
    for (const twin of reshaped) if (this.#has(twin)) this.#prune(twin, actions);
    const byDepth = [...reshaped].map((twin) => ({ twin, depth: this.#depth(twin.node) })).sort((a, b) => a.depth - b.depth);
    for (const { twin, depth } of byDepth) if (depth >= 0 && this.#has(twin)) this.#arrange(twin, actions);
    for (const twin of restyled) if (this.#has(twin)) actions.push(...this.set(twin, this.#propsOf(twin)));
    return actions;
  }

  /**
   * Returns the action, if any is needed, that gives a twin some properties. Its description's own stand.
   * @param {Twin} twin
   * @param {Props} props
   * @returns {Action[]}
   */
  set(twin, props) {
    const sent = /** @type {Record<string, unknown>} */ (twin.sent);
    const changed = Object.entries(props).filter(([name, value]) => !(name in twin.description) && String(sent[name]) !== String(value));
    Object.assign(sent, props);
    return changed.length > 0 ? [{ op: "set", element: twin.id, props: Object.fromEntries(changed) }] : [];
  }

  /** @param {Twin} twin */
  #has(twin) {
    return this.byNode.get(twin.node) === twin;
  }

  #focused() {
    return this.#paths.focus.values().next().value;
  }

  /** @param {Element} node */
  #parentOf(node) {
    return this.#options.shadow ? flatParent(node) : read(node, "parentElement");
  }

  /**
   * @param {Element} node
   * @returns {number} -1 outside the mirrored tree
   */
  #depth(node) {
    let depth = 0;
    for (let at = /** @type {Element | null} */ (node); at; at = this.#parentOf(at), depth++) if (at === this.#root) return depth;
    return -1;
  }

  /**
   * @param {Twin} twin
   * @param {Action[]} actions
   */
  #prune(twin, actions) {
    for (const child of twin.children) {
      if (child.parent !== twin || this.#depth(child.node) >= 0) continue;
      this.#drop(child, actions);
      actions.push({ op: "destroy", element: child.id });
    }
  }

  /**
   * Forgets a subtree that has left, sparing those of its nodes that have not.
   * @param {Twin} twin
   * @param {Action[]} actions
   */
  #drop(twin, actions) {
    this.forget(twin);
    twin.parent = null;
    for (const child of twin.children) {
      if (child.parent !== twin) continue;
      child.parent = null;
      if (this.#depth(child.node) < 0) this.#drop(child, actions);
      else actions.push({ op: "detach", element: child.id });
    }
  }

  /**
   * Gives a twin its node's children, and leaves alone those that are already in order.
   * @param {Twin} twin
   * @param {Action[]} actions
   */
  #arrange(twin, actions) {
    const shadowRoot = this.#options.shadow && read(twin.node, "shadowRoot");
    if (shadowRoot) this.#options.onShadowRoot(shadowRoot);
    const nodes = this.#options.shadow ? flatChildren(twin.node) : [...read(twin.node, "children")];
    const unplaced = new Set(nodes);
    const old = twin.children.filter((child) => child.parent === twin);
    let next = 0;
    twin.children = [];
    for (const node of nodes) {
      if (this.refused.has(node)) continue;
      while (next < old.length && !unplaced.has(old[next].node)) next++;
      unplaced.delete(node);
      const place = { parent: twin.id, before: old[next]?.id };
      const known = this.byNode.get(node);
      if (!known) actions.push({ op: "insert", tree: this.adopt(node), ...place });
      else if (known !== old[next]) actions.push({ op: "attach", element: known.id, ...place });
      const child = /** @type {Twin} */ (this.byNode.get(node));
      child.parent = twin;
      twin.children.push(child);
      if (!known) this.#arrange(child, actions);
    }
  }

  /**
   * @param {Twin} twin
   * @returns {Props}
   */
  #propsOf({ node, hadFocus }) {
    const aroundFocus = this.#paths.focus.has(node);
    const reached = aroundFocus || this.#paths.pointer.has(node); // a modal dialog in an inert node is, for one
    const disabled = isDisabled(node) && !(aroundFocus && node !== this.#focused());
    return {
      visible: reached || isShown(node),
      enabled: !disabled && (reached || !read(node, "hasAttribute")("inert")),
      focusable: hadFocus || isFocusable(node),
    };
  }
}

/** @param {string} id */
function isTooLong(id) {
  return id.length * 3 > maxIdBytes && new Blob([id]).size > maxIdBytes;
}

/**
 * @param {Element} node
 * @returns {Host | undefined}
 */
function hostOf(node) {
  const deadline = read(node, "getAttribute")("data-eddy-host");
  if (deadline === null) return undefined;
  return {
    offer: (detail) => !read(node, "dispatchEvent")(new CustomEvent("eddy:offer", { detail, cancelable: true })),
    timeout: Number(deadline) || undefined,
  };
}
