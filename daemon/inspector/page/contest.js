// Gathers the notes of each contest for a pointer, which come one at a time and after its press.

/** @import { Raise } from "./model.js" */

/**
 * Reads a note such as "touch 1: tap lost: why". Any other raise gives undefined.
 * @param {Raise} raise
 */
export function entrantOf({ event, outcome, steps }) {
  const parts = event === "Contest" && outcome === "" && /^(\w+ -?\d+): (.*?) (won|lost: .*)$/s.exec(steps[0].reason);
  return parts ? { pointer: parts[1], gesture: parts[2], verdict: parts[3], won: parts[3] === "won" } : undefined;
}

/**
 * Returns, for each press and each note of a contest, all the notes of that contest.
 * @param {Raise[]} raises in order
 */
export function contestsOf(raises) {
  /** @type {Map<Raise, Raise[]>} */
  const contests = new Map();
  /** @type {Map<string, Raise[]>} by pointer */
  const latest = new Map();
  for (const raise of raises) {
    const entrant = entrantOf(raise);
    if (!entrant && (raise.event !== "PointerPressed" || raise.outcome === "")) continue;
    const pointer = entrant?.pointer ?? `${raise.args.device ?? "mouse"} ${raise.args.id ?? 0}`;
    const notes = (entrant && latest.get(pointer)) ?? [];
    if (entrant) notes.push(raise);
    latest.set(pointer, notes);
    contests.set(raise, notes);
  }
  return contests;
}
