export class Link {
    /**
     * @param {Client} client
     * @param {string} window
     * @param {Twins} twins
     * @param {Element} root
     */
    constructor(client: Client, window: string, twins: Twins, root: Element);
    /**
     * Runs a function that sends something: at once, or in its turn after a repair.
     * @param {() => void} send
     */
    whenReady(send: () => void): void;
    /**
     * Does actions that the twins already count on. If they are refused, it rejects once the window is repaired.
     * @param {Action[]} actions
     */
    change(actions: Action[]): Promise<void>;
    #private;
}
import type { Action } from "./types.js";
import type { Client } from "./client.js";
import type { Twins } from "./twins.js";
