// The pane with the tree: folding, searching, and marking the route.

import { List } from "./list.js";
import { count, find, flag, make, nameOf, say } from "./model.js";

/** @import { TreeNode } from "./mirror.js" */

/** A tree starts unfolded to the greatest depth that gives no more rows than this, but for what is hidden. */
const firstRows = 300;
const maxIndent = 200;

export class TreePane {
  /** @type {TreeNode[]} */ #nodes = [];
  /** @type {TreeNode[]} */ #found = [];
  /** @type {Set<number>} */ #route = new Set();
  #focus = 0;
  #unfoldedDepth = 0;
  #search = find("#search", HTMLInputElement);

  /**
   * @param {object} listeners
   * @param {(node: TreeNode) => void} listeners.onPick
   * @param {(node: TreeNode | undefined) => void} listeners.onHover
   * @param {(node: TreeNode) => void} listeners.onEnter
   */
  constructor({ onPick, onHover, onEnter }) {
    const element = find("#tree", HTMLElement);
    // This comes before the list's own listener, so that a press on the arrow picks nothing.
    element.addEventListener("pointerdown", (event) => {
      const node = this.list.itemOf(event);
      if (!node?.childCount || !(event.target instanceof Element && event.target.matches(".arrow"))) return;
      event.preventDefault();
      this.#unfold(node, !this.#isUnfolded(node), event.altKey);
    });
    /** @type {List<TreeNode>} */
    this.list = new List(element, {
      render: (node) => this.#row(node),
      decorate: (node, row) => this.#decorate(node, row),
      onChoose: (node) => {
        this.reveal(node);
        onPick(node);
      },
    });
    element.addEventListener("pointermove", (event) => onHover(this.list.itemOf(event)));
    element.addEventListener("pointerleave", () => onHover(undefined));
    element.addEventListener("keydown", (event) => {
      const node = this.list.chosen;
      if (node && event.key === "Enter") onEnter(node);
      else if (node && this.#navigate(node, event.key)) event.preventDefault();
    });
    this.#search.addEventListener("input", () => {
      this.show(this.#nodes);
      this.#goToMatch(this.#found[0]);
    });
    this.#search.addEventListener("keydown", ({ key, shiftKey }) => {
      const [found, at] = [this.#found, this.list.chosen?.index ?? -1];
      if (key !== "Enter") return;
      this.#goToMatch(shiftKey ? found.findLast((node) => node.index < at) ?? found.at(-1) : found.find((node) => node.index > at) ?? found[0]);
    });
  }

  /** @param {TreeNode[]} nodes in tree order */
  show(nodes) {
    this.#nodes = nodes;
    /** @type {number[]} */
    const perDepth = [];
    for (const { depth } of nodes) perDepth[depth] = (perDepth[depth] ?? 0) + 1;
    let rows = 0;
    const tooDeep = perDepth.findIndex((more) => (rows += more) > firstRows);
    this.#unfoldedDepth = tooDeep < 0 ? Infinity : Math.max(tooDeep - 1, 1);

    const query = this.#query();
    this.#found = query ? nodes.filter(({ sent }) => [sent.name, sent.class, sent.labels].some((text) => text?.toLowerCase().includes(query))) : [];
    this.#sayFound();
    this.list.rerender();
    this.#listRows();
  }

  /**
   * @param {number[]} route
   * @param {number} focus
   */
  mark(route, focus) {
    [this.#route, this.#focus] = [new Set(route), focus];
    this.list.refresh();
  }

  /**
   * Unfolds the way to a node, and scrolls to it.
   * @param {TreeNode | undefined} node
   */
  reveal(node) {
    let unfolded = false;
    for (let above = node?.parent; above; above = above.parent) {
      unfolded ||= !this.#isUnfolded(above);
      above.unfolded = true;
    }
    if (unfolded) this.#listRows();
    const row = this.list.scrollTo(node);
    const { element } = this.list;
    const [start, end] = [row?.firstElementChild, row?.lastElementChild];
    if (!(start instanceof HTMLElement && end instanceof HTMLElement)) return;
    const leastToFit = end.offsetLeft + end.offsetWidth + 8 - element.clientWidth;
    element.scrollLeft = Math.min(Math.max(element.scrollLeft, leastToFit), Math.max(start.offsetLeft - 8, 0));
  }

  #query() {
    return this.#search.value.trim().toLowerCase();
  }

  /** @param {TreeNode | undefined} node */
  #goToMatch(node) {
    this.list.pick(node);
    this.#sayFound();
  }

  #sayFound() {
    const at = this.#found.findIndex((node) => node === this.list.chosen) + 1;
    const found = this.#found.length.toLocaleString("en");
    if (!this.#query()) say("#found", count(this.#nodes.length, "element"));
    else say("#found", at > 0 ? `${at.toLocaleString("en")} of ${found}` : `${found} found`);
  }

  /** @param {TreeNode} node */
  #isUnfolded(node) {
    return node.unfolded ?? (node.depth < this.#unfoldedDepth && !node.has(flag.hidden));
  }

  /**
   * @param {TreeNode} node
   * @param {boolean} unfolded
   * @param {boolean} [allBelow]
   */
  #unfold(node, unfolded, allBelow) {
    for (const each of allBelow ? this.#nodes.slice(node.index, node.end) : [node]) each.unfolded = unfolded;
    this.#listRows();
  }

  /**
   * Reports whether the key is one of a tree's.
   * @param {TreeNode} node
   * @param {string} key
   */
  #navigate(node, key) {
    const open = node.childCount > 0 && this.#isUnfolded(node);
    if (key === "*") this.#unfold(node, true, true);
    else if (key === "ArrowRight" && open) this.list.pick(this.#nodes[node.index + 1]);
    else if (key === "ArrowRight") this.#unfold(node, true);
    else if (key === "ArrowLeft" && open) this.#unfold(node, false);
    else if (key === "ArrowLeft") this.list.pick(node.parent);
    else return false;
    return true;
  }

  #listRows() {
    const rows = [];
    for (let node = this.#nodes[0]; node; node = this.#nodes[this.#isUnfolded(node) ? node.index + 1 : node.end]) rows.push(node);
    this.list.show(rows);
  }

  /** @param {TreeNode} node */
  #row(node) {
    const badges = /** @type {const} */ (["popup", "native", "hidden", "disabled"])
      .filter((name) => node.has(flag[name]) && name !== node.sent.class?.toLowerCase() &&
        (name === "popup" || name === "native" || !node.parent?.has(flag[name])));
    const row = make("div.row", make("span.arrow"), make("span.name", ...this.#marked(nameOf(node))));
    const type = node.sent.class ?? "";
    if (type && !node.name.startsWith(type)) row.append(make("span.class", ...this.#marked(type)));
    const query = this.#query();
    const handler = query && !node.name.toLowerCase().includes(query) && node.sent.labels?.split("\n").find((label) => label.toLowerCase().includes(query));
    if (handler) row.append(make("span.class", ...this.#marked(handler)));
    row.append(...badges.map((name) => make(`span.badge.${name}`, name)));
    row.classList.toggle("inert", node.has(flag.hidden | flag.disabled));
    row.style.setProperty("--depth", String(Math.min(node.depth, maxIndent)));
    row.ariaLevel = String(node.depth + 1);
    row.ariaPosInSet = String(node.position);
    row.ariaSetSize = String(node.parent?.childCount ?? 1);
    row.title = `${nameOf(node)} ${type}`.trim();
    return row;
  }

  /** @param {string} text */
  #marked(text) {
    const query = this.#query();
    const at = query ? text.toLowerCase().indexOf(query) : -1;
    return at < 0 ? [text] : [text.slice(0, at), make("mark", text.slice(at, at + query.length)), text.slice(at + query.length)];
  }

  /**
   * @param {TreeNode} node
   * @param {HTMLElement} row
   */
  #decorate(node, row) {
    row.ariaExpanded = node.childCount > 0 ? String(this.#isUnfolded(node)) : null;
    row.classList.toggle("on-route", this.#route.has(node.id));
    row.classList.toggle("focus", node.id === this.#focus);
  }
}
