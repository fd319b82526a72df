// Sends a mirror's changes and input in order, and puts the window right after it has refused a change.

import { EddyError } from "./client.js";

/** @import { Client } from "./client.js" */
/** @import { Twin, Twins } from "./twins.js" */
/** @import { Action, Tree } from "./types.js" */

/** The codes of a `do` that the window refused, and of one that it did only in part. */
const [invalid, overLimit, interrupted] = [-32602, -32002, -32005];

/** @param {unknown} error */
function isRefusal(error) {
  return error instanceof EddyError && [invalid, overLimit, interrupted].includes(error.code);
}

export class Link {
  #client;
  #window;
  #twins;
  #root;
  /** @type {Action[]} of the calls that failed since the last repair */
  #lost = [];
  /** @type {Promise<void> | undefined} */
  #repair;
  /** @type {(() => void)[]} */
  #waiting = [];

  /**
   * @param {Client} client
   * @param {string} window
   * @param {Twins} twins
   * @param {Element} root
   */
  constructor(client, window, twins, root) {
    this.#client = client;
    this.#window = window;
    this.#twins = twins;
    this.#root = root;
  }

  /**
   * Runs a function that sends something: at once, or in its turn after a repair.
   * @param {() => void} send
   */
  whenReady(send) {
    if (this.#repair) this.#waiting.push(send);
    else send();
  }

  /**
   * Does actions that the twins already count on. If they are refused, it rejects once the window is repaired.
   * @param {Action[]} actions
   */
  async change(actions) {
    if (actions.length === 0) return;
    const inserted = actions.flatMap(({ tree }) => tree && this.#twins.byId.get(tree.id) || []);
    try {
      await this.#client.do(this.#window, actions);
      for (const twin of inserted) twin.made = true;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      for (const twin of inserted) twin.made = /** @type {EddyError} */ (error).code === interrupted; // it may have been
      this.#lost = this.#lost.concat(actions);
      this.#repair ??= this.#rebuild().finally(() => {
        this.#repair = undefined;
        for (const send of this.#waiting.splice(0)) send();
      });
      await this.#repair;
      throw error;
    }
    await this.#repair; // of an earlier change
  }

  /** Makes the twins say what the window really has, and then sends the difference from the DOM. */
  async #rebuild() {
    const twins = this.#twins;
    const actual = await this.#readTree(); // the calls that were under way have failed or not by now
    const lost = this.#lost.splice(0);
    const doomed = new Set(lost.flatMap(({ op, element }) => op === "destroy" && element || []));
    for (const twin of [...twins.byId.values()]) {
      if (twin.made && !actual.has(twin.id)) doomed.add(twin.id); // it may be detached, and still hold its id
      if (twin.made && actual.has(twin.id)) doomed.delete(twin.id);
      else twins.forget(twin);
      twin.parent = null;
    }
    for (const { op, element = "" } of lost) {
      const twin = twins.byId.get(element);
      if (twin && op === "set") twin.sent = {};
    }

    /** @type {Action[]} */
    const clearing = [];
    const gone = new Set(doomed);
    twins.foreign.clear();
    for (const [id, childIds] of actual) {
      const parent = twins.byId.get(id);
      const children = childIds.flatMap((child) => twins.byId.get(child) ?? []);
      if (parent) {
        parent.children = children;
        for (const child of children) child.parent = parent;
      } else if (gone.has(id)) {
        for (const child of children) clearing.push({ op: "detach", element: child.id });
        for (const child of childIds) gone.add(child);
      } else {
        twins.foreign.add(id);
      }
    }
    for (const element of doomed) clearing.push({ op: "destroy", element });
    await Promise.allSettled(clearing.map((action) => this.#client.do(this.#window, [action]))); // some are gone already
    twins.doubt(this.#root);
    await this.#insist(twins.changes());
  }

  /** Returns the ids of each element's children, parents first. */
  async #readTree() {
    /** @type {Map<string, string[]>} */
    const tree = new Map();
    let level = [/** @type {Twin} */ (this.#twins.byNode.get(this.#root)).id];
    while (level.length > 0) {
      const results = await this.#client.do(this.#window, level.map((element) => ({ op: "get", element })));
      for (const { element } of results) if (element) tree.set(element.id, element.children);
      level = results.flatMap(({ element }) => element?.children ?? []);
    }
    return tree;
  }

  /**
   * Does all the actions that can be done, and finds the others by halving.
   * @param {Action[]} actions
   */
  async #insist(actions) {
    if (actions.length === 0 || await this.#attempt(actions)) return;
    if (actions.length > 1) {
      await this.#insist(actions.slice(0, actions.length >> 1));
      await this.#insist(actions.slice(actions.length >> 1));
    } else if (actions[0].tree) {
      await this.#insertPlain(actions[0], actions[0].tree);
    }
  }

  /**
   * Inserts a node without the description or host that was refused, so that its descendants still have a parent.
   * @param {Action} insert
   * @param {Tree} tree
   */
  async #insertPlain(insert, { id }) {
    const twin = /** @type {Twin} */ (this.#twins.byId.get(id));
    twin.description = {};
    if (await this.#attempt([{ ...insert, tree: { ...twin.sent, id } }])) return;
    this.#twins.refused.add(twin.node);
    this.#twins.forget(twin);
    twin.parent = null;
  }

  /** @param {Action[]} actions */
  async #attempt(actions) {
    try {
      await this.#client.do(this.#window, actions);
    } catch (error) {
      if (isRefusal(error)) return false;
      throw error;
    }
    for (const { tree } of actions) if (tree) /** @type {Twin} */ (this.#twins.byId.get(tree.id)).made = true;
    return true;
  }
}
