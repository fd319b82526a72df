export class Twins {
    /**
     * @param {Element} root
     * @param {{describe: Describe, shadow: boolean, onShadowRoot: (shadowRoot: ShadowRoot) => void}} options
     */
    constructor(root: Element, options: {
        describe: Describe;
        shadow: boolean;
        onShadowRoot: (shadowRoot: ShadowRoot) => void;
    });
    /** @type {Map<Element, Twin>} */
    byNode: Map<Element, Twin>;
    /** @type {Map<string, Twin>} */
    byId: Map<string, Twin>;
    /** @type {Set<string>} ids that the program has used for elements of its own */
    foreign: Set<string>;
    /** @type {WeakSet<Element>} nodes that the window refuses in any form */
    refused: WeakSet<Element>;
    /** Whether {@link changes} has anything to look at. */
    get stale(): boolean;
    /** @param {MutationRecord[]} records */
    note(records: MutationRecord[]): void;
    /** @param {ShadowRoot} shadowRoot one whose slots may have other nodes now */
    reassign(shadowRoot: ShadowRoot): void;
    /** @param {Element} node the top of a subtree to read again */
    doubt(node: Element): void;
    /**
     * Takes the browser's word that a node is under the pointer or has focus, whatever its styles seemed to say.
     * @param {"pointer" | "focus"} kind
     * @param {Element | null} target
     * @returns {Element[]} the node and its ancestors, as far as they are in the mirrored tree
     */
    reach(kind: "pointer" | "focus", target: Element | null): Element[];
    /**
     * Makes a node's twin, with no parent or children yet.
     * @param {Element} node
     * @returns {Tree}
     */
    adopt(node: Element): Tree;
    /** @param {Twin} twin */
    forget(twin: Twin): void;
    /** Returns the actions that bring the window up to date, and takes them as done. */
    changes(): Action[];
    /**
     * Returns the action, if any is needed, that gives a twin some properties. Its description's own stand.
     * @param {Twin} twin
     * @param {Props} props
     * @returns {Action[]}
     */
    set(twin: Twin, props: Props): Action[];
    #private;
}
export type Describe = (node: Element) => Omit<Tree, "id" | "children"> | undefined;
/**
 * A node's element, as the window will have it once all that was sent has run.
 */
export type Twin = {
    id: string;
    node: Element;
    parent: Twin | null;
    children: Twin[];
    description: Omit<Tree, "id" | "children">;
    /**
     * what the mirror last worked out
     */
    sent: Props;
    /**
     * the window has accepted it
     */
    made: boolean;
    hadFocus?: boolean | undefined;
};
import type { Tree } from "./types.js";
import type { Action } from "./types.js";
import type { Props } from "./types.js";
