/** @import { Client } from "./client.js" */
/** @import { Twin } from "./twins.js" */
/** @import { Action, Handler, Input, Tree, WindowOptions } from "./types.js" */
/**
 * @typedef {object} Mirror
 * @property {(node: Element) => string | undefined} idOf
 * @property {(id: string) => Element | undefined} nodeOf
 * @property {() => Promise<void>} sync reads the whole subtree now, for the changes that no observer sees, such as those of a style sheet
 * @property {() => Promise<void>} close
 */
/**
 * @typedef {object} MirrorOptions
 * @property {(node: Element) => Omit<Tree, "id" | "children"> | undefined} [describe] gives a node that joins a class, handlers, a host or properties
 * @property {(error: unknown) => void} [onError] the default writes to the console
 * @property {boolean} [shadow] mirrors the nodes inside open shadow roots too
 * @property {boolean} [measure] keeps every element's bounds up to date; the default is to do so only in a window with a `frame`
 */
/**
 * Opens a window whose elements follow a DOM subtree, and feeds it that subtree's input. The browser says what is hit
 * and what has focus. docs/browser.md has the whole story.
 *
 * An element's id is its node's, or else made up. A node with the attribute `data-eddy-host` is a native host: it gets
 * each offer as the `detail` of an `eddy:offer` event, and accepts with `preventDefault`. The attribute's value, if
 * any, is its deadline in ms.
 *
 * @param {Client} client
 * @param {HTMLElement} root
 * @param {WindowOptions & MirrorOptions} options
 * @returns {Promise<Mirror>}
 */
export function mirror(client: Client, root: HTMLElement, { describe, onError, shadow, measure, ...window }: WindowOptions & MirrorOptions): Promise<Mirror>;
export type Mirror = {
    idOf: (node: Element) => string | undefined;
    nodeOf: (id: string) => Element | undefined;
    /**
     * reads the whole subtree now, for the changes that no observer sees, such as those of a style sheet
     */
    sync: () => Promise<void>;
    close: () => Promise<void>;
};
export type MirrorOptions = {
    /**
     * gives a node that joins a class, handlers, a host or properties
     */
    describe?: ((node: Element) => Omit<Tree, "id" | "children"> | undefined) | undefined;
    /**
     * the default writes to the console
     */
    onError?: ((error: unknown) => void) | undefined;
    /**
     * mirrors the nodes inside open shadow roots too
     */
    shadow?: boolean | undefined;
    /**
     * keeps every element's bounds up to date; the default is to do so only in a window with a `frame`
     */
    measure?: boolean | undefined;
};
import type { Client } from "./client.js";
import type { WindowOptions } from "./types.js";
import type { Tree } from "./types.js";
