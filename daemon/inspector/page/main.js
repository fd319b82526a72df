// Asks the server for news, and keeps the panes in step with it and with each other.

import { Drawing } from "./drawing.js";
import { ElementPane } from "./element.js";
import { EventsPane } from "./events.js";
import { Mirror } from "./mirror.js";
import { ask, count, find, messageOf, nameOf, say } from "./model.js";
import { plot } from "./plot.js";
import { openSaving } from "./save.js";
import { split } from "./splitter.js";
import { TreePane } from "./tree.js";

/** @import { TreeNode } from "./mirror.js" */
/** @import { Raise, Scene, State } from "./model.js" */

const pollInterval = 200;
const windows = find("#windows", HTMLSelectElement);
const [pause, tabOrder] = ["#pause", "#tab-order"].map((id) => find(id, HTMLInputElement));
const [plotRate, plotQueue] = [plot("#rate", "inputs/s"), plot("#queue", "queued")];

/** @param {number} id */
function viewOf(id) {
  return { id, after: 0, mirror: new Mirror(), inputs: NaN, at: 0, scene: /** @type {Scene | undefined} */ (undefined) };
}
let view = viewOf(0);
let server = { takeInput: false, masked: true, note: "" };
let refusal = "";
let pollNow = () => {};

export const drawing = new Drawing({ onPick: (node) => tree.list.pick(node), onInput: (input) => send(input), onChange: sayNote });
const tree = new TreePane({
  onPick: showPicked,
  onHover: (hovered) => drawing.mark({ hovered }),
  onEnter: ({ id }) => server.takeInput && send({ pointer: "down", element: id }, { pointer: "up", element: id }),
});
const element = new ElementPane((raise) => events.list.pick(raise));
const events = new EventsPane({
  onChoose: showRoute,
  onList: () => element.showRaises(events.raises),
  onPick: (id) => tree.list.pick(view.mirror.get(id)),
});

/** @param {TreeNode | undefined} picked */
function showPicked(picked) {
  element.show(picked);
  element.showRaises(events.raises);
  drawing.mark({ picked });
  if (picked) drawing.reveal(picked);
  pollNow();
}

/**
 * @param {Raise | undefined} raise
 * @param {boolean} byUser
 */
function showRoute(raise, byUser) {
  const source = view.mirror.get(raise?.source.id);
  const inUse = find("#tree-pane", HTMLElement).matches(":hover, :focus-within"); // news must not move it under its user
  if (byUser || !inUse) tree.reveal(source);
  if (byUser && source) drawing.reveal(source);
  mark();
}

function mark() {
  const { mirror, scene } = view;
  const { route = [], args } = events.list.chosen ?? {};
  const nodes = (/** @type {{id: number}[]} */ refs = []) => mirror.all(refs.map(({ id }) => id));
  tree.mark(route, scene?.focus.id ?? 0);
  drawing.mark({
    route: mirror.all(route), position: Array.isArray(args?.pos) ? args.pos : undefined, stops: mirror.all(scene?.tabOrder ?? []),
    popups: nodes(scene?.popups), captors: nodes(scene?.captors), focus: nodes(scene && [scene.focus]),
  });
  const names = (/** @type {import("./model.js").Ref[]} */ refs = []) => refs.filter(({ id }) => id).map(nameOf).join(", ") || "none";
  say("#holder-focus", `focus: ${names(scene && [scene.focus])}`);
  say("#holder-capture", `capture: ${names(scene?.captors)}`);
  say("#holder-popups", `popups: ${names(scene?.popups)}`);
}

/** @param {unknown[]} all */
function sentences(all) {
  return all.filter(Boolean).join(" ");
}

function sayNote() {
  say("#note", sentences([
    server.note,
    drawing.picking ? "Click to pick, drag to pan, and scroll to zoom." : "Clicks and keys here are real input; Shift+Esc leaves.",
    server.masked && "Typed text is masked.",
  ]));
  say("#omitted", sentences([
    drawing.leftOut > 0 && `Zoom in to see ${count(drawing.leftOut, "more element")}.`,
    view.scene?.tabsCut && `Only the first ${view.scene.tabOrder.length} tab stops are numbered.`,
  ]));
}

/** @param {State} state */
function show(state) {
  if (state.windows.map((w) => w.id).join() !== [...windows.options].map((option) => option.value).join()) {
    windows.replaceChildren(...state.windows.map((w) => new Option(w.owner ? `${w.name} (${w.owner})` : w.name, String(w.id))));
    windows.value = String(state.window);
  }
  if (state.window !== view.id) switchTo(state.window);
  server = state;
  drawing.allowInput(state.takeInput);
  if (state.tree) showTree(state.tree);
  if (state.scene) {
    view.scene = state.scene;
    element.showDetails(state.scene.element);
  }
  if (state.raises.length > 0 && !pause.checked) {
    view.after = Math.max(...state.raises.map((raise) => raise.serial));
    events.add(state.raises);
  }
  mark();
  sayNote();

  const now = performance.now();
  plotRate(((state.inputs - view.inputs) * 1000) / (now - view.at) || 0);
  plotQueue(state.queued);
  Object.assign(view, { inputs: state.inputs, at: now });
  say("#status", sentences([
    refusal,
    state.window === 0 && "No window is open.",
    state.window !== 0 && !state.scene && "The window is busy.",
    state.missed > 0 && `Sampling: ${state.missed.toLocaleString("en")} inputs were not recorded.`,
  ]));
}

/** @param {import("./model.js").TreeUpdate} update */
function showTree(update) {
  const { mirror } = view;
  const source = events.list.chosen?.source.id;
  const knewSource = mirror.get(source) !== undefined;
  mirror.apply(update);
  tree.show(mirror.nodes);
  drawing.show(mirror.nodes);
  if (!knewSource) showRoute(events.list.chosen, false);
  if (tree.list.chosen && tree.list.chosen !== mirror.get(tree.list.chosen.id)) {
    tree.list.choose(undefined);
    showPicked(undefined);
  }
}

/** @param {number} id */
function switchTo(id) {
  view = viewOf(id);
  tree.show([]);
  tree.list.choose(undefined);
  drawing.show([]);
  drawing.mark({ hovered: undefined });
  events.clear();
  showPicked(undefined);
}

async function poll() {
  for (;;) {
    const asked = view;
    const hurried = new Promise((resolve) => (pollNow = () => resolve(undefined)));
    try {
      const query = `window=${asked.id}&after=${asked.after}&version=${asked.mirror.version}&element=${tree.list.chosen?.id ?? 0}`;
      const state = await (await ask(`state?${query}${tabOrder.checked ? "&tabs" : ""}`)).json();
      if (asked === view) show(state);
    } catch (error) {
      say("#status", `Not connected: ${messageOf(error)}`);
    }
    await Promise.race([hurried, new Promise((resolve) => setTimeout(resolve, pollInterval))]);
  }
}

let sending = Promise.resolve();

/**
 * Makes one request after another, since requests that overlap can overtake each other.
 * @param {string} what
 * @param {string} [body]
 */
function post(what, body) {
  const address = `${what}?window=${view.id}`;
  sending = sending.then(() => ask(address, { method: "POST", body })).then(() => "", messageOf).then((text) => void (refusal = text));
  return sending;
}

/** @param {...(import("./types.js").Input & {element?: number})} inputs */
function send(...inputs) {
  post("input", JSON.stringify(inputs));
}

windows.addEventListener("change", () => switchTo(Number(windows.value)));
tabOrder.addEventListener("change", () => pollNow());
find("#clear", HTMLElement).addEventListener("click", () => post("clear").then(() => events.clear()));
find("#save", HTMLElement).addEventListener("click", () => sending.then(() => openSaving(view.id, server.masked)));
for (const splitter of document.querySelectorAll("div[role=separator]")) {
  if (splitter instanceof HTMLElement) split(splitter);
}
switchTo(0);
poll();
