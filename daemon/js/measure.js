// Gives elements the boxes of their nodes, for the few uses that need them.

import { read } from "./dom.js";

/** @import { Twin, Twins } from "./twins.js" */
/** @import { Action } from "./types.js" */

/**
 * Returns the actions that give every element its node's box, and what else a hit test by position goes by.
 * @param {Twins} twins
 * @param {Twin} twin
 * @param {DOMRect} [origin] its parent's box
 * @returns {Action[]}
 */
export function measureAll(twins, twin, origin) {
  const box = read(twin.node, "getBoundingClientRect")();
  const { zIndex, overflow, pointerEvents } = getComputedStyle(twin.node);
  const props = { bounds: boundsOf(box, origin), z: Number.parseInt(zIndex) || 0, clip: overflow !== "visible", hitTest: pointerEvents !== "none" };
  return twins.set(twin, props).concat(twin.children.flatMap((child) => measureAll(twins, child, box)));
}

/**
 * Returns the actions that give boxes to the root, outside which a drag drops nothing, and to the scroll viewers on a
 * path, whose range depends on their size.
 * @param {Twins} twins
 * @param {Element[]} path from a target to the root
 */
export function measurePath(twins, path) {
  /** @type {DOMRect | undefined} */
  let origin;
  return path.toReversed().flatMap((node) => {
    const twin = twins.byNode.get(node);
    if (!twin || origin && !twin.description.scroll && twin.description.class !== "ScrollViewer") return [];
    const box = read(node, "getBoundingClientRect")();
    const bounds = boundsOf(box, origin);
    origin = box;
    return twins.set(twin, { bounds });
  });
}

/**
 * @param {DOMRect} box
 * @returns {[number, number, number, number]}
 */
function boundsOf(box, origin = box) {
  return [box.x - origin.x, box.y - origin.y, box.width, box.height];
}
