// Draws what matters now over the outlines: the route, popups, focus, capture, the Tab order and the pick.

import { overlap } from "./mirror.js";
import { nameOf } from "./model.js";

/** @import { Camera } from "./camera.js" */
/** @import { TreeNode } from "./mirror.js" */
/**
 * @typedef {{route: TreeNode[], position?: number[], popups: TreeNode[], focus: TreeNode[], captors: TreeNode[],
 *   stops: TreeNode[], picked?: TreeNode, hovered?: TreeNode}} Marks
 */

/**
 * @param {SVGSVGElement} svg
 * @param {Camera} camera
 * @param {Marks} marks
 */
export function drawMarks(svg, camera, { route, position, popups, focus, captors, stops, picked, hovered }) {
  const view = { left: -4, top: -4, right: svg.clientWidth + 4, bottom: svg.clientHeight + 4 };
  svg.replaceChildren();
  /**
   * @param {string} tag
   * @param {Record<string, string | number>} attributes
   */
  const add = (tag, attributes, text = "") => {
    const shape = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
    shape.textContent = text;
    return svg.appendChild(shape);
  };
  /** @param {TreeNode} node */
  const inView = (node) => {
    const box = overlap(camera.boxToPixels(node.shown ? overlap(node.box, node.clip) : node.box), view);
    return box.left <= box.right && box.top <= box.bottom ? box : undefined;
  };
  /** @param {TreeNode} node */
  const pointsOf = (node) => {
    const box = inView(node);
    if (!box) return "";
    const { left, top, right, bottom } = box;
    return (node.upright ? [[left, top], [right, top], [right, bottom], [left, bottom]] : node.corners().map((corner) => camera.toPixel(corner))).join(" ");
  };
  add("mask", { id: "uncovered", maskUnits: "userSpaceOnUse" }).append(
    add("rect", { width: "100%", height: "100%", fill: "white" }), ...popups.map((popup) => add("path", { d: `M${pointsOf(popup) || "0,0"}`, fill: "black" })));
  /** @param {TreeNode[]} nodes @param {string} kind */
  const outline = (nodes, kind) => {
    for (const node of nodes) {
      const [points, mask] = [pointsOf(node), node.popup || popups.length === 0 ? "none" : "url(#uncovered)"];
      if (points) add("polygon", { class: node.shown ? kind : `${kind} unseen`, points, mask, "data-name": node.name });
    }
  };

  const shown = (/** @type {TreeNode[]} */ nodes) => nodes.filter((node) => node.shown);
  outline(shown(route.slice(1)), "route");
  outline(shown(popups), "popup");
  outline(shown(route.slice(0, 1)), "route source");
  outline(shown(focus), "focus");
  outline(shown(captors), "capture");
  outline(picked ? [picked] : [], "picked");
  outline(hovered && hovered !== picked ? [hovered] : [], "hovered");
  if (position) {
    const [cx, cy] = camera.toPixel(position);
    add("circle", { class: "position", cx, cy, r: 3.5 });
  }

  /** @type {{x: number, y: number, number: number, node: TreeNode}[]} but for those that would cover an earlier one */
  const numbered = [];
  for (const [i, node] of stops.entries()) {
    const box = node.shown && inView(node);
    if (!box) continue;
    const [x, y] = [box.right - Math.min(9, (box.right - box.left) / 2), box.top + Math.min(9, (box.bottom - box.top) / 2)];
    if (numbered.every((other) => Math.hypot(other.x - x, other.y - y) > 12)) numbered.push({ x, y, number: i + 1, node });
  }
  if (numbered.length > 1) add("polyline", { class: "tab-path", points: numbered.map(({ x, y }) => `${x},${y}`).join(" ") });
  for (const { x, y, number, node } of numbered) {
    add("circle", { class: "stop", cx: x, cy: y, r: number < 100 ? 7.5 : 10 });
    add("text", { class: "stop", x, y, "data-name": node.name }, String(number));
  }

  const named = hovered ?? picked;
  const box = named && inView(named);
  if (!named || !box) return;
  const [, , width, height] = named.sent.bounds.map((length) => Math.round(length * 10) / 10);
  const y = box.top > 24 ? box.top - 20 : Math.min(box.bottom + 3, view.bottom - 24);
  const [plate, text] = [add("rect", { class: "tip", y, height: 17, rx: 3 }), add("text", { class: "tip", y: y + 9 }, `${nameOf(named)}  ${width} × ${height}`)];
  const length = text.getBoundingClientRect().width + 10;
  const x = Math.max(Math.min(box.left, view.right - length - 6), 2);
  plate.setAttribute("x", String(x));
  plate.setAttribute("width", String(length));
  text.setAttribute("x", String(x + 5));
}
