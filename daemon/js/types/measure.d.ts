/** @import { Twin, Twins } from "./twins.js" */
/** @import { Action } from "./types.js" */
/**
 * Returns the actions that give every element its node's box, and what else a hit test by position goes by.
 * @param {Twins} twins
 * @param {Twin} twin
 * @param {DOMRect} [origin] its parent's box
 * @returns {Action[]}
 */
export function measureAll(twins: Twins, twin: Twin, origin?: DOMRect): Action[];
/**
 * Returns the actions that give boxes to the root, outside which a drag drops nothing, and to the scroll viewers on a
 * path, whose range depends on their size.
 * @param {Twins} twins
 * @param {Element[]} path from a target to the root
 */
export function measurePath(twins: Twins, path: Element[]): Action[];
import type { Twins } from "./twins.js";
import type { Twin } from "./twins.js";
import type { Action } from "./types.js";
