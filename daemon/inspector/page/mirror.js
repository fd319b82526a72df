// The page's copy of a window's tree, with each element's place in the window.

import { flag } from "./model.js";

/** @import { SentNode, TreeUpdate } from "./model.js" */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

const everywhere = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

/** One element. It stays the same object for as long as it is in the tree. */
export class TreeNode {
  /** @type {TreeNode | undefined} */ parent;
  /** @type {TreeNode | undefined} the innermost popup that it is or is in */ popup;
  /** @type {boolean | undefined} undefined until it is folded or unfolded */ unfolded;
  /** Its place in tree order, and the place after its last descendant. */
  index = 0;
  end = 0;
  depth = 0;
  childCount = 0;
  /** Its place among its siblings, from 1. */
  position = 1;
  /** From its own coordinates to the window's, as in SVG. */
  matrix = [1, 0, 0, 1, 0, 0];
  /** @type {Box} around it in the window */ box = everywhere;
  /** @type {Box} what its ancestors leave of the window */ clip = everywhere;

  /** @param {SentNode} sent */
  constructor(sent) {
    this.sent = sent;
  }

  get id() {
    return this.sent.id;
  }

  get name() {
    return this.sent.name;
  }

  /** @param {number} bit */
  has(bit) {
    return ((this.sent.flags ?? 0) & bit) !== 0;
  }

  /** Its corners in the window, clockwise. */
  corners() {
    const [a, b, c, d, e, f] = this.matrix;
    const [, , width, height] = this.sent.bounds;
    return [[0, 0], [width, 0], [width, height], [0, height]].map(([x, y]) => [a * x + c * y + e, b * x + d * y + f]);
  }

  /** Whether its sides are parallel to the window's. */
  get upright() {
    return this.matrix[1] === 0 && this.matrix[2] === 0;
  }

  /** Whether some of it can be seen. */
  get shown() {
    const { box, clip } = this;
    return !this.has(flag.hidden) && Math.min(box.right, clip.right) > Math.max(box.left, clip.left) &&
      Math.min(box.bottom, clip.bottom) > Math.max(box.top, clip.top);
  }

  /** @param {number} x @param {number} y */
  covers(x, y) {
    const inside = (/** @type {Box} */ box) => x >= box.left && x < box.right && y >= box.top && y < box.bottom;
    if (!inside(this.box) || !inside(this.clip) || this.has(flag.hidden)) return false;
    const own = new DOMPoint(x, y).matrixTransform(new DOMMatrix(this.matrix).inverse());
    return own.x >= 0 && own.x <= this.sent.bounds[2] && own.y >= 0 && own.y <= this.sent.bounds[3];
  }

  /** Works out where it is, once its parent has. */
  place() {
    const { parent } = this;
    const [x, y, width, height] = this.sent.bounds;
    const [pa, pb, pc, pd, pe, pf] = parent?.matrix ?? [1, 0, 0, 1, 0, 0];
    const [ta, tb, tc, td, te, tf] = this.has(flag.transformed) ? this.sent.transform ?? [0, 0, 0, 0, 0, 0] : [1, 0, 0, 1, 0, 0];
    const [dx, dy] = [x + te - (parent?.sent.scroll?.[0] ?? 0), y + tf - (parent?.sent.scroll?.[1] ?? 0)];
    const [a, b, c, d, e, f] = this.matrix = [
      pa * ta + pc * tb, pb * ta + pd * tb, pa * tc + pc * td, pb * tc + pd * td, pa * dx + pc * dy + pe, pb * dx + pd * dy + pf,
    ];
    const [w, h] = [Math.max(width, 0), Math.max(height, 0)];
    this.box = {
      left: e + Math.min(a * w, 0) + Math.min(c * h, 0), right: e + Math.max(a * w, 0) + Math.max(c * h, 0),
      top: f + Math.min(b * w, 0) + Math.min(d * h, 0), bottom: f + Math.max(b * w, 0) + Math.max(d * h, 0),
    };
    this.popup = this.has(flag.popup) ? this : parent?.popup;
    if (!parent || this.popup === this) this.clip = everywhere;
    else this.clip = parent.has(flag.clips) ? overlap(parent.box, parent.clip) : parent.clip;
  }
}

/** @param {Box} a @param {Box} b @returns {Box} */
export function overlap(a, b) {
  return { left: Math.max(a.left, b.left), top: Math.max(a.top, b.top), right: Math.min(a.right, b.right), bottom: Math.min(a.bottom, b.bottom) };
}

export class Mirror {
  version = 0;
  /** @type {TreeNode[]} in tree order */ nodes = [];
  /** @type {Map<number | undefined, TreeNode>} */ #byID = new Map();

  /** @param {number | undefined} id */
  get(id) {
    return this.#byID.get(id);
  }

  /** @param {(number | undefined)[]} ids */
  all(ids) {
    return ids.flatMap((id) => this.get(id) ?? []);
  }

  /** @param {TreeUpdate} update */
  apply({ version, root, nodes }) {
    for (const sent of nodes) {
      const known = this.get(sent.id);
      if (known) known.sent = sent;
      else this.#byID.set(sent.id, new TreeNode(sent));
    }
    this.version = version;
    this.#walk(this.get(root));
    for (const [id, node] of this.#byID) {
      if (this.nodes[node.index] !== node) this.#byID.delete(id);
    }
  }

  /**
   * Uses no recursion, since a tree may be deeper than the stack.
   * @param {TreeNode | undefined} node the root
   */
  #walk(node) {
    this.nodes = [];
    /** @type {TreeNode | undefined} */
    let parent;
    while (node) {
      node.parent = parent;
      node.depth = parent ? parent.depth + 1 : 0;
      node.position = parent ? ++parent.childCount : 1;
      node.childCount = 0;
      node.index = this.nodes.push(node) - 1;
      node.place();
      parent = node;
      node = this.get(node.sent.first);
      for (; !node && parent; parent = parent.parent) {
        parent.end = this.nodes.length;
        node = this.get(parent.sent.next);
      }
    }
  }
}
