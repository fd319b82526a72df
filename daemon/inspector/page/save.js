// The dialog that saves what was seen as a scenario.

import { ask, count, find, make, messageOf, say } from "./model.js";

const previewLength = 20_000;
const keepText = find("#keep-text", HTMLInputElement);
const download = find("#download", HTMLAnchorElement);
let latest = 0;

/**
 * @param {number} window
 * @param {boolean} masked whether the server masks what is typed before it stores it
 */
export function openSaving(window, masked) {
  Object.assign(keepText, { checked: false, disabled: masked, onchange: () => prepare(window) });
  say("#keep-text-hint", masked ? "(needs --show-text)" : "");
  find("#saving", HTMLDialogElement).showModal();
  prepare(window);
}

/** @param {number} window */
async function prepare(window) {
  const asked = ++latest;
  URL.revokeObjectURL(download.href);
  download.removeAttribute("href");
  for (const selector of ["#caveats", "#preview"]) say(selector, "");
  say("#saved", "Playing the scenario, to check it…");
  try {
    const response = await ask(`scenario?window=${window}${keepText.checked ? "&text" : ""}`, { method: "POST" });
    /** @type {{text: string, steps: number, expected: number, caveats: string[]}} */
    const { text, steps, expected, caveats } = await response.json();
    if (asked !== latest) return;
    say("#saved", `${count(steps, "step")}, and ${count(expected, "line")} of expect. To play it, run: eddy check ${download.download}`);
    find("#caveats", HTMLElement).replaceChildren(...caveats.map((caveat) => make("li", caveat)));
    say("#preview", text.length > previewLength ? `${text.slice(0, previewLength)}…` : text);
    download.href = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  } catch (error) {
    if (asked === latest) say("#saved", `It cannot be saved: ${messageOf(error)}.`);
  }
}
