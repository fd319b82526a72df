// Paints every element's outline, and the names that fit, on a canvas.

import { overlap } from "./mirror.js";
import { flag } from "./model.js";

/** @import { Camera } from "./camera.js" */
/** @import { Box, TreeNode } from "./mirror.js" */

const [maxOutlines, maxNames, leastSide, lineHeight] = [10_000, 300, 3, 13];

/** @typedef {Box & {node: TreeNode}} Outline in pixels, and no larger than the canvas */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Camera} camera
 * @param {TreeNode[]} nodes
 * @param {TreeNode[]} popups bottom first
 * @returns {number} how many elements in view were left out
 */
export function paint(canvas, camera, nodes, popups) {
  const [width, height, context] = [canvas.clientWidth, canvas.clientHeight, canvas.getContext("2d")];
  if (!context) return 0;
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  context.scale(devicePixelRatio, devicePixelRatio);
  const style = getComputedStyle(canvas);
  const colour = (/** @type {string} */ name) => style.getPropertyValue(`--${name}`);
  const [[left, top], [right, bottom]] = [camera.toWindow([-2, -2]), camera.toWindow([width + 2, height + 2])];

  /** @type {Map<TreeNode | undefined, Outline[]>} */
  const layers = new Map([undefined, ...popups].map((popup) => [popup, []]));
  let [drawn, leftOut] = [0, 0];
  for (const node of nodes) {
    const { box } = node;
    if (box.left > right || box.right < left || box.top > bottom || box.bottom < top || !node.shown) continue;
    const tiny = Math.min(box.right - box.left, box.bottom - box.top) * camera.scale < leastSide;
    if (tiny && drawn > maxNames || drawn >= maxOutlines && !node.popup) {
      leftOut++;
      continue;
    }
    drawn++;
    if (!layers.has(node.popup)) layers.set(node.popup, []);
    layers.get(node.popup)?.push({ ...camera.boxToPixels(overlap(overlap(box, node.clip), { left, top, right, bottom })), node });
  }

  /** @param {Outline[]} outlines */
  const trace = (outlines) => {
    context.beginPath();
    for (const { left, top, right, bottom, node } of outlines) {
      if (node.upright) {
        context.rect(Math.round(left) + 0.5, Math.round(top) + 0.5, Math.round(right) - Math.round(left), Math.round(bottom) - Math.round(top));
        continue;
      }
      const corners = node.corners().map((corner) => camera.toPixel(corner));
      context.moveTo(corners[3][0], corners[3][1]);
      for (const [x, y] of corners) context.lineTo(x, y);
    }
  };
  for (const [popup, outlines] of layers) {
    trace(outlines.filter(({ node }) => node === (popup ?? nodes[0])));
    context.fillStyle = colour("pane");
    context.fill();
    for (const tone of ["outline", "disabled", "faint", "native"]) {
      trace(outlines.filter((outline) => toneOf(outline) === tone));
      context.setLineDash(tone === "disabled" ? [3, 3] : []);
      context.strokeStyle = colour(tone === "disabled" ? "outline" : tone);
      context.stroke();
    }
    context.font = `10px ${style.fontFamily}`;
    context.textBaseline = "top";
    context.fillStyle = colour("faint");
    writeNames(context, outlines);
  }
  return leftOut;
}

/** @param {Outline} outline */
function toneOf({ node }) {
  if (node.has(flag.disabled)) return "disabled";
  if (node.has(flag.native)) return "native";
  return node.has(flag.focusable) ? "faint" : "outline";
}

/**
 * Where names would collide, the innermost wins. One is cut short only if half of it fits.
 * @param {CanvasRenderingContext2D} context
 * @param {Outline[]} outlines
 */
function writeNames(context, outlines) {
  /** @type {Box[]} */
  const taken = [];
  const roomy = outlines.filter((each) => each.bottom - each.top >= lineHeight && each.right - each.left >= 2 * lineHeight && each.node.upright);
  for (const { left, top, right, node } of roomy.slice(0, 4 * maxNames).reverse()) {
    const [room, whole] = [right - left - 6, context.measureText(node.name).width];
    const label = { left: left + 3, top: top + 3, right: left + 3 + Math.min(whole, room), bottom: top + lineHeight };
    const collides = (/** @type {Box} */ other) => other.left < label.right && label.left < other.right && other.top < label.bottom && label.top < other.bottom;
    if (room < whole / 2 || taken.some(collides)) continue;
    const text = whole <= room ? node.name : `${node.name.slice(0, Math.floor((node.name.length * room) / whole) - 2)}…`;
    context.fillText(text, label.left, label.top, room);
    if (taken.push(label) === maxNames) return;
  }
}
