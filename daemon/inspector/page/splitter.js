import { find } from "./model.js";

const [leastShare, mostShare, keyStep] = [8, 80, 2];

/**
 * Lets a separator resize the pane that it controls, by drag or by arrow key. A double click undoes that.
 * @param {HTMLElement} splitter
 */
export function split(splitter) {
  const pane = find(`#${splitter.getAttribute("aria-controls")}`, HTMLElement);
  const sideways = splitter.ariaOrientation === "vertical";
  const sign = pane === splitter.previousElementSibling ? 1 : -1;
  /** @param {Element | null} element */
  const length = (element) => element?.getBoundingClientRect()[sideways ? "width" : "height"] ?? 1;
  const share = () => (100 * length(pane)) / length(pane.parentElement);
  /** @param {number} [percent] */
  const resize = (percent) => {
    pane.style.flexBasis = percent === undefined ? "" : `${Math.min(Math.max(percent, leastShare), mostShare)}%`;
    splitter.ariaValueNow = share().toFixed();
  };
  resize();

  let start = { at: 0, share: 0 };
  splitter.addEventListener("pointerdown", (event) => {
    event.preventDefault(); // or the drag would select text, and the next one drag that
    splitter.focus();
    splitter.setPointerCapture(event.pointerId);
    start = { at: sideways ? event.clientX : event.clientY, share: share() };
  });
  splitter.addEventListener("pointermove", (event) => {
    const moved = (sideways ? event.clientX : event.clientY) - start.at;
    if (splitter.hasPointerCapture(event.pointerId)) resize(start.share + (100 * sign * moved) / length(pane.parentElement));
  });
  splitter.addEventListener("dblclick", () => resize());
  splitter.addEventListener("keydown", (event) => {
    const way = (sideways ? { ArrowLeft: -1, ArrowRight: 1 }[event.key] : { ArrowUp: -1, ArrowDown: 1 }[event.key]);
    if (!way) return;
    event.preventDefault();
    resize(share() + sign * way * keyStep);
  });
}
