// The pane for the picked element: its handlers, the events that reached it, and its properties.

import { eventRow } from "./events.js";
import { List } from "./list.js";
import { find, make, nameOf, say } from "./model.js";
import { arrow, handlerName, happened, valueText } from "./words.js";

/** @import { TreeNode } from "./mirror.js" */
/** @import { Details, Handler, Property, Raise } from "./model.js" */

/**
 * The events that only the element's class handles come last.
 * @param {Handler[]} all in running order, event by event
 */
function handlerList(all) {
  if (all.length === 0) return [make("p.empty", "It has no handlers.")];
  const own = new Set(all.filter(({ kind }) => kind === "instance").map(({ event }) => event));
  const handlers = all.toSorted((a, b) => Number(own.has(b.event)) - Number(own.has(a.event)));
  let list = make("ol");
  return handlers.flatMap(({ event, way, kind, label, handledToo }, i) => {
    const first = event !== handlers[i - 1]?.event;
    if (first) list = make("ol");
    const badges = [label && kind !== "instance" && kind, handledToo && "handled too"].flatMap((text) => (text ? [" ", make("span.badge", text)] : []));
    list.append(make("li", make(label ? "span" : "span.faint", handlerName(kind, label)), ...badges));
    return first ? [make(own.has(event) ? "h3" : "h3.faint", `${arrow(way)} ${event}`), list] : [];
  });
}

/** @param {Property[]} properties */
function propertyTable(properties) {
  const rows = properties.toSorted((a, b) => Number(a.default) - Number(b.default)).map((property) => {
    const row = make(property.default ? "tr.default" : "tr", make("td", property.name), make("td", valueText(property.value)));
    row.title = property.doc.replaceAll("`", "");
    return row;
  });
  return make("table", make("tbody", ...rows));
}

export class ElementPane {
  /** @type {TreeNode | undefined} */ #node;
  /** What each tab last showed, so that one which is being read is left alone. */
  #shown = { handlers: "", properties: "" };

  /** @param {(raise: Raise) => void} onChoose */
  constructor(onChoose) {
    /** @type {List<Raise>} */
    this.reached = new List(find("#reached", HTMLElement), { render: (raise) => eventRow(raise, this.#verdict(raise)), onChoose });
    find("#tabs", HTMLElement).addEventListener("change", () => {
      for (const { value, checked } of find("#tabs", HTMLElement).querySelectorAll("input")) find(`#${value}`, HTMLElement).hidden = !checked;
      this.reached.scrollTo(this.reached.items.at(-1));
    });
  }

  /** @param {TreeNode | undefined} node */
  show(node) {
    this.#node = node;
    this.#shown = { handlers: "", properties: "" };
    this.reached.rerender();
    find("#picked", HTMLElement).replaceChildren(...(node ? [nameOf(node), " ", make("span.class", node.sent.class ?? "")] : ["Element"]));
    say("#handlers-tab", "Handlers");
    for (const id of ["#handlers", "#properties"]) {
      find(id, HTMLElement).replaceChildren(node ? "" : make("p.empty", "Pick an element in the tree or the drawing."));
    }
  }

  /** @param {Details | null} details */
  showDetails(details) {
    if (!details || details.id !== this.#node?.id) return;
    const now = { handlers: JSON.stringify(details.handlers), properties: JSON.stringify(details.properties) };
    if (now.handlers !== this.#shown.handlers) find("#handlers", HTMLElement).replaceChildren(...handlerList(details.handlers));
    if (now.properties !== this.#shown.properties) find("#properties", HTMLElement).replaceChildren(propertyTable(details.properties));
    say("#handlers-tab", `Handlers ${details.handlers.length}`);
    this.#shown = now;
  }

  /** @param {Raise[]} raises */
  showRaises(raises) {
    const reached = raises.filter((raise) => raise.route.includes(this.#node?.id ?? 0));
    const grew = reached.at(-1) !== this.reached.items.at(-1);
    this.reached.show(reached);
    if (grew) this.reached.scrollTo(reached.at(-1));
    say("#reached-tab", this.#node ? `Events ${reached.length}` : "Events");
  }

  /**
   * What came of a raise at this element: the step that handled it, or else the last.
   * @param {Raise} raise
   */
  #verdict({ steps }) {
    const here = steps.filter(({ element, kind }) => element.id === this.#node?.id && kind !== "native" && kind !== "managed");
    const step = here.find(({ kind, handled, wasHandled }) => kind === "left" && handled && !wasHandled) ?? here.at(-1);
    return step ? happened(step)[0] : "no handler here";
  }
}
