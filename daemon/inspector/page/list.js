import { make } from "./model.js";

/** In pixels, as --row in style.css. */
const rowHeight = 20;
const spareRows = 8;

/**
 * A list in which one item is chosen, by click or by key. Only the rows in view are in the document.
 * @template T
 */
export class List {
  /** @type {T[]} */ items = [];
  /** @type {T | undefined} */ chosen;
  /** @type {Map<T, HTMLElement>} */ #rows = new Map();
  #content = make("div.rows");
  #render;
  #decorate;

  /**
   * @param {HTMLElement} element
   * @param {object} options
   * @param {(item: T) => HTMLElement} options.render is called once while a row stays in view
   * @param {(item: T, row: HTMLElement) => void} [options.decorate] is called on every refresh
   * @param {(item: T) => void} options.onChoose is told of the user's choices
   */
  constructor(element, { render, decorate, onChoose }) {
    this.element = element;
    this.#render = render;
    this.#decorate = decorate;
    this.#content.role = "none";
    element.append(this.#content);
    /** @param {T | undefined} item */
    this.pick = (item) => {
      if (item === undefined) return;
      this.choose(item);
      onChoose(item);
    };
    element.addEventListener("pointerdown", (event) => event.defaultPrevented || this.pick(this.itemOf(event)));
    element.addEventListener("keydown", (event) => {
      const at = this.items.findIndex((item) => item === this.chosen);
      const [last, page] = [this.items.length - 1, Math.floor(element.clientHeight / rowHeight)];
      const to = { ArrowDown: at + 1, ArrowUp: at - 1, PageDown: at + page, PageUp: at - page, Home: 0, End: last }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      this.pick(this.items[Math.min(Math.max(to, 0), last)]);
    });
    element.addEventListener("scroll", () => this.refresh());
    new ResizeObserver(() => this.refresh()).observe(element);
  }

  /** @param {Event} event */
  itemOf({ target }) {
    return [...this.#rows].find(([, row]) => target instanceof Node && row.contains(target))?.[0];
  }

  /** @param {T[]} items */
  show(items) {
    this.items = items;
    this.#content.style.height = `${items.length * rowHeight}px`;
    this.refresh();
  }

  /** Forgets the rows that have been made, for when their items have changed. */
  rerender() {
    this.#rows.clear();
  }

  /** @param {T | undefined} item */
  choose(item) {
    this.chosen = item;
    this.scrollTo(item);
  }

  /**
   * Brings an item into view, and returns its row.
   * @param {T | undefined} item
   */
  scrollTo(item) {
    const { element } = this;
    const top = this.items.findIndex((each) => each === item) * rowHeight;
    const nearest = Math.min(top, Math.max(element.scrollTop, top + rowHeight - element.clientHeight));
    if (top >= 0) element.scrollTop = Math.abs(nearest - element.scrollTop) > 2 * rowHeight ? top - element.clientHeight / 2 : nearest;
    this.refresh();
    return item === undefined ? undefined : this.#rows.get(item);
  }

  refresh() {
    const { element } = this;
    const first = Math.max(Math.floor(element.scrollTop / rowHeight) - spareRows, 0);
    const inView = this.items.slice(first, first + Math.ceil(element.clientHeight / rowHeight) + 2 * spareRows);
    this.#rows = new Map(inView.map((item) => [item, this.#rows.get(item) ?? this.#render(item)]));
    element.removeAttribute("aria-activedescendant");
    for (const [item, row] of this.#rows) {
      row.role = element.role === "tree" ? "treeitem" : "option";
      row.ariaSelected = String(item === this.chosen);
      row.id = item === this.chosen ? `${element.id}-chosen` : "";
      if (row.id) element.setAttribute("aria-activedescendant", row.id);
      this.#decorate?.(item, row);
    }
    this.#content.style.paddingTop = `${first * rowHeight}px`;
    const rows = [...this.#rows.values()];
    if (rows.length !== this.#content.children.length || rows.some((row, i) => row !== this.#content.children[i])) {
      this.#content.replaceChildren(...rows);
    }
  }
}
