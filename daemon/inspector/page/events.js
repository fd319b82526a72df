// The list of events, and the route of the chosen one.

import { contestsOf, entrantOf } from "./contest.js";
import { List } from "./list.js";
import { count, duration, find, make, nameOf, say } from "./model.js";
import { argFields, arrow, ending, gist, handlerName, happened } from "./words.js";

/** @import { Raise, Ref, Step } from "./model.js" */

/** As keptRaises in tap.go. */
const kept = 500;

/**
 * @param {Raise} raise
 * @param {string} [verdict] in place of how it ended
 */
export function eventRow(raise, verdict = ending(raise)) {
  const row = make(`div.row.${raise.outcome || "note"}`, make("span.event", raise.event), " at ", make("span.name", nameOf(raise.source)),
    " ", make("span.gist", gist(raise)), " ", make("span.ending", verdict));
  row.style.setProperty("--depth", String(raise.depth));
  row.classList.toggle("won", entrantOf(raise)?.won === true);
  row.title = row.textContent;
  return row;
}

/**
 * A row of the route that spans its columns.
 * @param {string} tone
 * @param {string} text
 */
function across(tone, text) {
  return make(`tr.${tone}`, Object.assign(make("td", text), { colSpan: 4 }));
}

/** @param {Step} step */
function isAboutBubbling({ kind }) {
  return kind === "native" || kind === "managed";
}

/**
 * Every word must be in the raise, and none that starts with a minus.
 * @param {Raise} raise
 * @param {string[]} words
 */
function matches(raise, words) {
  const text = [raise.event, raise.source.name, raise.outcome, ending(raise), gist(raise), ...argFields(raise)].join(" ").toLowerCase();
  return words.every((word) => (/^-./.test(word) ? !text.includes(word.slice(1)) : text.includes(word)));
}

export class EventsPane {
  /** @type {Map<Raise, Raise[]>} */ #contests = new Map();
  #entrantsShown = 0;
  /** @type {Raise[]} */ #raises = [];
  /** @type {Raise | undefined} */ #inRoute;
  #following = true;
  #filter = find("#filter", HTMLInputElement);
  #quiet = find("#quiet", HTMLInputElement);
  #moves = find("#moves", HTMLInputElement);
  #listeners;

  /**
   * @param {object} listeners
   * @param {(raise: Raise | undefined, byUser: boolean) => void} listeners.onChoose
   * @param {() => void} listeners.onList is called when the raises in the list may have changed
   * @param {(id: number) => void} listeners.onPick is given an element of the route
   */
  constructor(listeners) {
    this.#listeners = listeners;
    /** @type {List<Raise>} */
    this.list = new List(find("#events", HTMLElement), {
      render: (raise) => eventRow(raise),
      onChoose: (raise) => {
        this.#following = raise === this.list.items.at(-1);
        this.#showRoute(true);
      },
    });
    for (const control of [this.#filter, this.#quiet, this.#moves]) {
      control.addEventListener("input", () => {
        this.#following = true;
        this.#showList();
      });
    }
  }

  /** The raises that are kept, but for moves while those are hidden. */
  get raises() {
    return this.#moves.checked ? this.#raises : this.#raises.filter((raise) => !raise.move);
  }

  /** @param {Raise[]} raises */
  add(raises) {
    const all = [...this.#raises, ...raises].sort((a, b) => a.order - b.order);
    const latest = (/** @type {boolean} */ move) => all.filter((raise) => raise.move === move).slice(-kept);
    this.#raises = [...latest(true), ...latest(false)].sort((a, b) => a.order - b.order);
    this.#contests = contestsOf(this.#raises);
    this.#showList();
  }

  clear() {
    [this.#raises, this.#following] = [[], true];
    this.#showList();
  }

  /**
   * A contest that had one entrant, which won, says nothing of note.
   * @param {Raise} raise
   */
  #isHeard(raise) {
    return entrantOf(raise)?.won ? this.#contests.get(raise)?.length !== 1 : !raise.steps.every(isAboutBubbling);
  }

  #showList() {
    const words = this.#filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    const candidates = this.raises;
    const heard = this.#quiet.checked ? candidates.filter((raise) => this.#isHeard(raise)) : candidates;
    const visible = words.length > 0 ? heard.filter((raise) => matches(raise, words)) : heard;
    const grew = visible.at(-1) !== this.list.items.at(-1);
    this.list.show(visible);
    if (this.#following && (grew || this.list.chosen !== visible.at(-1))) this.list.choose(visible.at(-1));
    const [moves, unheard, filtered] = [this.#raises.length - candidates.length, candidates.length - heard.length, heard.length - visible.length];
    const hidden = [moves && `${moves} moves and queries`, unheard && `${unheard} with no handler`, filtered && `${filtered} by the filter`].filter(Boolean);
    say("#counts", `${count(visible.length, "event")}${hidden.length > 0 ? `. Hidden: ${hidden.join(", ")}.` : ""}`);
    this.#showRoute(false);
    this.#listeners.onList();
  }

  /** @param {boolean} byUser */
  #showRoute(byUser) {
    const raise = this.list.chosen;
    const entrants = (raise && this.#contests.get(raise)?.length) ?? 0;
    if (raise && raise === this.#inRoute && entrants === this.#entrantsShown && !byUser) return;
    [this.#inRoute, this.#entrantsShown] = [raise, entrants];
    const took = raise?.outcome ? `, in ${duration(raise.ns)}` : "";
    say("#summary", raise ? `${raise.event} at ${nameOf(raise.source)}: ${ending(raise)}${took}` : "No event yet");
    say("#args", raise ? argFields(raise).join("  ") : "");
    find("#route", HTMLElement).replaceChildren(...(raise ? this.#routeRows(raise) : []));
    this.#listeners.onChoose(raise, byUser);
  }

  /** @param {Raise} raise */
  #routeRows(raise) {
    if (entrantOf(raise)) return this.#contestRows(raise);
    const hasHost = raise.steps.some(({ kind }) => kind === "answered" || kind === "hostPassed");
    const steps = raise.steps.filter((step) => hasHost || !isAboutBubbling(step)); // with no host, the way makes no difference
    const rows = steps.flatMap((step, i) => {
      const [text, tone] = happened(step);
      const row = make(`tr.${tone}`, this.#elementCell(step.element), make(step.label ? "td" : "td.faint", handlerName(step.handler, step.label)),
        make("td.happened", text), make("td", step.ns ? duration(step.ns) : ""));
      return step.event === steps[i - 1]?.event ? [row] : [across("phase", `${arrow(step.way)} ${step.event}`), row];
    });
    if (steps.length === 0) rows.push(across("passed", `No element on its route has a handler of ${raise.event}.`));
    if (raise.cut) rows.push(across("passed", "Only the first 1,000 steps are kept."));
    return [...rows, ...this.#contestRows(raise)];
  }

  /** @param {Raise} raise a press, or a note of its contest */
  #contestRows(raise) {
    return (this.#contests.get(raise) ?? []).flatMap((note, i) => {
      const { pointer = "", gesture = "", verdict = "", won } = entrantOf(note) ?? {};
      const row = make(won ? "tr.handled" : "tr.passed", this.#elementCell(note.source), make("td", gesture), make("td.happened", verdict), make("td"));
      return i === 0 ? [across("phase", `Contest for ${pointer === "mouse 0" ? "the mouse" : pointer}`), row] : [row];
    });
  }

  /** @param {Ref} element */
  #elementCell(element) {
    const link = make("button.link", nameOf(element));
    link.addEventListener("click", () => this.#listeners.onPick(element.id));
    return make("td", link);
  }
}
