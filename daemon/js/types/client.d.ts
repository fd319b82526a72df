/**
 * Connects to a daemon, and says hello.
 * @param {string | Transport} address ws://HOST:PORT or wss://HOST:PORT; in Node also unix:PATH, or a transport
 * @param {Options} [options]
 */
export function connect(address: string | Transport, options?: Options): Promise<Client>;
/** An error from the daemon, with its JSON-RPC code. */
export class EddyError extends Error {
    /** @param {{code: number, message: string}} error */
    constructor({ code, message }: {
        code: number;
        message: string;
    });
    code: number;
}
/** One connection, with windows, events and classes of its own. Get one from {@link connect}. */
export class Client {
    /**
     * Is {@link connect}, for a transport.
     * @param {Transport} transport
     * @param {Options} options
     */
    static start(transport: Transport, options: Options): Promise<Client>;
    /**
     * @private
     * @param {Transport} transport
     * @param {Options} options
     */
    private constructor();
    /**
     * @param {string} name
     * @param {"bubble" | "tunnel" | "direct" | "pair"} [routing]
     */
    defineEvent(name: string, routing?: "bubble" | "tunnel" | "direct" | "pair"): Promise<void>;
    /** @param {{name: string, base?: string, handlers?: Handler[]}} definition */
    defineClass(definition: {
        name: string;
        base?: string;
        handlers?: Handler[];
    }): Promise<void>;
    /** @param {WindowOptions & {root: Tree}} window */
    openWindow(window: WindowOptions & {
        root: Tree;
    }): Promise<void>;
    /**
     * Resolves when the inputs are queued. If one is invalid, none is.
     * @param {string} window
     * @param {Input[]} inputs
     * @returns {Promise<{queued: number, blocked: number}>}
     */
    input(window: string, inputs: Input[]): Promise<{
        queued: number;
        blocked: number;
    }>;
    /**
     * Resolves when the inputs have run, with the outcome of each. In a callback, do not await it for the same window.
     * @param {string} window
     * @param {Input[]} inputs
     */
    send(window: string, inputs: Input[]): Promise<("blocked" | import("./vocabulary.js").Outcome)[]>;
    /**
     * Checks all the actions, then does them. In a callback, use its event's `do` instead: the window is waiting.
     * @param {string} window
     * @param {Action[]} actions
     */
    do(window: string, actions: Action[]): Promise<import("./vocabulary.js").Result[]>;
    /**
     * @param {string} window
     * @returns {Promise<State>}
     */
    state(window: string): Promise<State>;
    /** Resolves when no window has anything left to do. */
    wait(): Promise<void>;
    /** @returns {Promise<Stats>} */
    stats(): Promise<Stats>;
    /**
     * Traces every raise. Call it before the first window opens.
     * @param {(record: TraceRecord) => void} onRecord
     * @param {{explain?: boolean}} [options]
     */
    observe(onRecord: (record: TraceRecord) => void, options?: {
        explain?: boolean;
    }): Promise<void>;
    /**
     * Is {@link observe} for any time. It takes the place of an earlier function.
     * @param {(record: TraceRecord) => void} onRecord
     * @param {{explain?: boolean}} [options]
     */
    startTrace(onRecord: (record: TraceRecord) => void, options?: {
        explain?: boolean;
    }): Promise<void>;
    /** Ends the tracing of each window, once that has done the work that it has queued. */
    stopTrace(): Promise<void>;
    /** Ends the connection, and with it all that this client made. */
    close(): void;
    #private;
}
export type Options = {
    /**
     * for WebSocket
     */
    token?: string | undefined;
    /**
     * appears in the daemon's log and inspector
     */
    name?: string | undefined;
    /**
     * the default writes to the console
     */
    onFault?: ((fault: Fault) => void) | undefined;
    onWindowClosed?: ((window: string) => void) | undefined;
    onClose?: ((reason: string) => void) | undefined;
};
export type Pending = {
    resolve: (result: never) => void;
    reject: (error: Error) => void;
    functions: number[];
    window?: string;
};
import type { Transport } from "./types.js";
import type { Handler } from "./types.js";
import type { WindowOptions } from "./types.js";
import type { Tree } from "./types.js";
import type { Input } from "./types.js";
import type { Action } from "./types.js";
import type { State } from "./types.js";
import type { Stats } from "./types.js";
import type { TraceRecord } from "./types.js";
import type { Fault } from "./types.js";
