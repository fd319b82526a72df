// Mirrors the node #root, and notes what the browser and Eddy each make of the input.

import { connect, mirror } from "../eddy.js";

/** @import { Mirror, MirrorOptions } from "../mirror.js" */
/** @import { RoutedEvent, WindowOptions } from "../types.js" */

/** @param {Element} node @param {string} name */
const attribute = (node, name) => Element.prototype.getAttribute.call(node, name);
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * A node's `data-describe` is its description, as JSON.
 * @param {string} address
 * @param {MirrorOptions & Partial<WindowOptions> & {events?: string[]}} options `events` are those to log
 */
export async function start(address, { events = [], ...options }) {
  const root = /** @type {HTMLElement} */ (document.querySelector("#root"));
  /** @type {Record<"log" | "errors" | "browser" | "eddy", string[]>} */
  const { log, errors, browser, eddy } = { log: [], errors: [], browser: [], eddy: [] };
  const client = await connect(address, { onFault: (fault) => errors.push(fault.message) });
  /** @param {RoutedEvent} event */
  const listener = ({ event, originalSource, args }) =>
    log.push([event, originalSource, args.phase, args.key, args.code, args.repeat && "repeat", args.key ? "" : args.text].filter(Boolean).join(" "));
  const handlers = [
    ...events.map((event) => ({ event, handledToo: true, listener })),
    ...["PreviewPointerPressed", "PreviewKeyDown"].map((event) => ({ event, listener: (/** @type {RoutedEvent} */ e) => eddy.push(`${event} ${e.originalSource}`) })),
  ];
  const mirrored = await mirror(client, root, {
    id: "page",
    onError: (error) => errors.push(String(error)),
    describe: (node) => ({ ...JSON.parse(attribute(node, "data-describe") ?? "{}"), ...node === root && { handlers } }),
    ...options,
  });

  /** @param {Event} event */
  function targetOf(event) {
    const path = /** @type {Element[]} */ (event.composedPath().filter((node) => node instanceof Element));
    const seen = path.filter((node) => options.shadow || node.getRootNode() === document);
    // A press on a disabled control goes to its parent.
    const target = seen[seen.findLastIndex((node) => node.matches(":disabled:not(fieldset)")) + 1];
    return mirrored.idOf(target) ?? `unknown ${attribute(target, "id")}`;
  }
  root.addEventListener("pointerdown", (event) => browser.push(`PreviewPointerPressed ${targetOf(event)}`), true);
  root.addEventListener("keydown", (event) => event.isComposing || browser.push(`PreviewKeyDown ${targetOf(event)}`), true);

  function browserFocus() {
    let node = document.activeElement;
    if (!root.contains(node)) return "";
    while (options.shadow && node?.shadowRoot?.activeElement) node = node.shadowRoot.activeElement;
    return node && mirrored.idOf(node) || "unknown";
  }

  /** @param {Element} node @returns {Element[]} */
  function childrenOf(node) {
    const children = [...Reflect.get(Element.prototype, "children", node)];
    if (!options.shadow) return children;
    const assigned = node instanceof HTMLSlotElement ? node.assignedElements() : [];
    return [...Reflect.get(Element.prototype, "shadowRoot", node)?.children ?? [], ...assigned, ...children.filter((child) => !Reflect.get(Element.prototype, "assignedSlot", child))];
  }

  /** @param {Element} node @returns {string} */
  const domTree = (node) => `${mirrored.idOf(node)}(${childrenOf(node).map(domTree).join(" ")})`;

  /** @param {string} element @returns {Promise<string>} */
  async function eddyTree(element) {
    const [result] = await client.do("page", [{ op: "get", element }]).catch(() => []); // it has just gone
    if (!result) return "gone";
    return `${element}(${(await Promise.all(result.element?.children.map(eddyTree) ?? [])).join(" ")})`;
  }

  /**
   * Returns the browser's answer and Eddy's. Each frame is a round trip, so how many it allows is no matter of speed.
   * @param {() => Promise<string[]>} ask
   */
  async function agreement(ask) {
    for (let frames = 0; ; frames++) {
      await client.wait();
      const answers = await ask();
      if (answers[0] === answers[1] || frames === 60) return answers;
      await frame();
    }
  }

  return {
    client,
    /** @type {Mirror} */
    mirrored,
    frame,
    focus: () => agreement(async () => [(await client.state("page")).focus ?? "", browserFocus()].toReversed()),
    trees: () => agreement(async () => [await eddyTree("root"), domTree(root)].toReversed()),
    /** Returns what has been noted since the last call. */
    async take() {
      await client.wait();
      return { log: log.splice(0), errors: errors.splice(0), browser: browser.splice(0), eddy: eddy.splice(0) };
    },
  };
}
