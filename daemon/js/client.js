import { dial } from "./transport.js";

/** @import { Action, Fault, Handler, HeldEvent, Input, Outcome, Result, State, Stats, TraceRecord, Transport, Tree, WindowOptions } from "./types.js" */

/**
 * @typedef {object} Options
 * @property {string} [token] for WebSocket
 * @property {string} [name] appears in the daemon's log and inspector
 * @property {(fault: Fault) => void} [onFault] the default writes to the console
 * @property {(window: string) => void} [onWindowClosed]
 * @property {(reason: string) => void} [onClose]
 */

/** @typedef {{resolve: (result: never) => void, reject: (error: Error) => void, functions: number[], window?: string}} Pending */

/** The code of a `do` whose earlier actions stand. */
const interrupted = -32005;

/** An error from the daemon, with its JSON-RPC code. */
export class EddyError extends Error {
  /** @param {{code: number, message: string}} error */
  constructor({ code, message }) {
    super(message);
    this.name = "EddyError";
    this.code = code;
  }
}

/**
 * Connects to a daemon, and says hello.
 * @param {string | Transport} address ws://HOST:PORT or wss://HOST:PORT; in Node also unix:PATH, or a transport
 * @param {Options} [options]
 */
export async function connect(address, options = {}) {
  return Client.start(typeof address === "string" ? await dial(address, options.token) : address, options);
}

/** One connection, with windows, events and classes of its own. Get one from {@link connect}. */
export class Client {
  #transport;
  #options;
  #lastId = 0;
  #maxBytes = Infinity;
  #closed = "";
  /** @type {Map<number, Pending>} */
  #pending = new Map();
  /** @type {Map<number, (event: HeldEvent) => unknown>} */
  #functions = new Map();
  /** @type {Map<string, Set<number>>} the functions that end with each window */
  #owned = new Map();
  /** @type {((record: TraceRecord) => void) | undefined} */
  #trace;

  /**
   * @private
   * @param {Transport} transport
   * @param {Options} options
   */
  constructor(transport, options) {
    this.#transport = transport;
    this.#options = options;
    transport.start((text) => this.#receive(text), () => this.#end("the connection is closed"));
  }

  /**
   * Is {@link connect}, for a transport.
   * @param {Transport} transport
   * @param {Options} options
   */
  static async start(transport, options) {
    const client = new Client(transport, options);
    try {
      /** @type {{limits: {messageBytes: number}}} */
      const welcome = await client.#call("hello", { protocol: 1, client: options.name, released: true });
      client.#maxBytes = welcome.limits.messageBytes;
      return client;
    } catch (error) {
      client.close();
      throw error;
    }
  }

  /**
   * @param {string} name
   * @param {"bubble" | "tunnel" | "direct" | "pair"} [routing]
   */
  async defineEvent(name, routing) {
    await this.#call("defineEvent", { name, routing });
  }

  /** @param {{name: string, base?: string, handlers?: Handler[]}} definition */
  async defineClass(definition) {
    await this.#call("defineClass", definition);
  }

  /** @param {WindowOptions & {root: Tree}} window */
  async openWindow(window) {
    await this.#call("openWindow", window, window.id);
  }

  /**
   * Resolves when the inputs are queued. If one is invalid, none is.
   * @param {string} window
   * @param {Input[]} inputs
   * @returns {Promise<{queued: number, blocked: number}>}
   */
  input(window, inputs) {
    return this.#call("input", { window, inputs });
  }

  /**
   * Resolves when the inputs have run, with the outcome of each. In a callback, do not await it for the same window.
   * @param {string} window
   * @param {Input[]} inputs
   */
  async send(window, inputs) {
    /** @type {{outcomes: (Outcome | "blocked")[]}} */
    const sent = await this.#call("send", { window, inputs });
    return sent.outcomes;
  }

  /**
   * Checks all the actions, then does them. In a callback, use its event's `do` instead: the window is waiting.
   * @param {string} window
   * @param {Action[]} actions
   */
  async do(window, actions) {
    /** @type {{results: Result[]}} */
    const done = await this.#call("do", { window, actions }, window);
    return done.results;
  }

  /**
   * @param {string} window
   * @returns {Promise<State>}
   */
  state(window) {
    return this.#call("state", { window });
  }

  /** Resolves when no window has anything left to do. */
  async wait() {
    await this.#call("wait", {});
  }

  /** @returns {Promise<Stats>} */
  stats() {
    return this.#call("stats", {});
  }

  /**
   * Traces every raise. Call it before the first window opens.
   * @param {(record: TraceRecord) => void} onRecord
   * @param {{explain?: boolean}} [options]
   */
  async observe(onRecord, options = {}) {
    this.#trace = onRecord;
    await this.#call("observe", options);
  }

  /**
   * Is {@link observe} for any time. It takes the place of an earlier function.
   * @param {(record: TraceRecord) => void} onRecord
   * @param {{explain?: boolean}} [options]
   */
  async startTrace(onRecord, options = {}) {
    this.#trace = onRecord;
    await this.#call("startTrace", options);
  }

  /** Ends the tracing of each window, once that has done the work that it has queued. */
  async stopTrace() {
    await this.#call("stopTrace", {});
  }

  /** Ends the connection, and with it all that this client made. */
  close() {
    this.#end("the client was closed");
  }

  /** @param {string} reason */
  #end(reason) {
    if (this.#closed) return;
    this.#closed = reason;
    this.#transport.close();
    for (const { reject } of this.#pending.values()) reject(new Error(reason));
    for (const table of [this.#pending, this.#functions, this.#owned]) table.clear();
    this.#options.onClose?.(reason);
  }

  /**
   * @template T
   * @param {string} method
   * @param {object} params
   * @param {string} [window] the one that the functions in params end with
   * @returns {Promise<T>}
   */
  async #call(method, params, window) {
    if (this.#closed) throw new Error(this.#closed);
    const id = ++this.#lastId;
    /** @type {number[]} */
    const functions = [];
    const text = JSON.stringify({ jsonrpc: "2.0", id, method, params }, (_, value) => {
      const kind = ["listener", "callback", "offer"].find((name) => typeof value?.[name] === "function");
      if (!kind) return value;
      functions.push(++this.#lastId);
      this.#functions.set(this.#lastId, value[kind]);
      return { ...value, id: this.#lastId, kind: kind === "offer" ? undefined : kind };
    });
    try {
      if (text.length * 3 > this.#maxBytes && new Blob([text]).size > this.#maxBytes) {
        throw new EddyError({ code: -32002, message: `${method} is over the limit of ${this.#maxBytes} bytes in a message` });
      }
      this.#transport.send(text);
      return await new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject, functions, window }));
    } catch (error) {
      if (!(error instanceof EddyError && error.code === interrupted)) this.#free(functions);
      throw error;
    }
  }

  /**
   * Gives a call's functions to their window. It runs as the response is read, before any `windowClosed` behind that.
   * @param {Pending} call
   */
  #own({ functions, window }) {
    if (window === undefined || functions.length === 0) return;
    const owned = this.#owned.get(window) ?? new Set();
    for (const each of functions) if (this.#functions.has(each)) owned.add(each);
    this.#owned.set(window, owned);
  }

  /**
   * @param {Iterable<number>} functions
   * @param {Set<number>} [owned]
   */
  #free(functions, owned) {
    for (const each of functions) {
      this.#functions.delete(each);
      owned?.delete(each);
    }
  }

  /**
   * @param {number} id
   * @param {unknown} result
   * @param {{code: number, message: string} | undefined} error
   */
  #settle(id, result, error) {
    const call = this.#pending.get(id);
    if (!call) return;
    this.#pending.delete(id);
    if (!error || error.code === interrupted) this.#own(call);
    if (error) call.reject(new EddyError(error));
    else call.resolve(/** @type {never} */ (result));
  }

  /** @param {string} text */
  #receive(text) {
    const { id, method, params, result, error } = JSON.parse(text);
    const fn = this.#functions.get(params?.handler);
    const event = { args: {}, ...params };
    switch (method) {
      case undefined:
        if (id === null) this.#end(error.message); // it answers a call, but nobody can tell which
        else this.#settle(id, result, error);
        break;
      case "event":
        this.#tell(() => fn?.(event));
        break;
      case "callback":
        this.#answer(id, () => this.#hold(id, event, fn));
        break;
      case "offer":
        this.#answer(id, async () => ({ accept: Boolean(await fn?.(event)) }));
        break;
      case "trace":
        this.#tell(() => this.#trace?.(params));
        break;
      case "fault":
        this.#fault(params);
        break;
      case "released":
        this.#free(params.handlers, this.#owned.get(params.window));
        break;
      case "windowClosed":
        this.#free(this.#owned.get(params.window) ?? []);
        this.#owned.delete(params.window);
        this.#tell(() => this.#options.onWindowClosed?.(params.window));
        break;
      case "goodbye":
        this.#end(params.reason);
    }
  }

  /**
   * @param {number} within
   * @param {HeldEvent} event
   * @param {((event: HeldEvent) => unknown) | undefined} fn
   */
  async #hold(within, event, fn) {
    let known = event.handled;
    event.do = async (...actions) => {
      const marks = event.handled === known ? [] : [{ op: event.handled ? "handle" : "unhandle" }];
      /** @type {{results: Result[], handled: boolean}} */
      const done = await this.#call("do", { within, actions: [...marks, ...actions] }, event.window);
      event.handled = known = done.handled;
      return done.results.slice(marks.length);
    };
    try {
      const { handled } = Object(await fn?.(event));
      if (typeof handled === "boolean") return { handled };
    } catch (error) {
      if (event.handled !== known) await event.do(); // a mark made before a throw stands, as in Go
      throw error;
    }
    return event.handled === known ? {} : { handled: Boolean(event.handled) };
  }

  /**
   * @param {number} id
   * @param {() => Promise<object>} fn
   */
  async #answer(id, fn) {
    const reply = await fn().then((result) => ({ result }), (error) => ({ error: { code: -32603, message: String(error) } }));
    if (!this.#closed) this.#transport.send(JSON.stringify({ jsonrpc: "2.0", id, ...reply }));
  }

  /**
   * Keeps a function that throws from costing the messages behind it.
   * @param {() => unknown} fn
   */
  async #tell(fn) {
    try {
      await fn();
    } catch (error) {
      this.#fault({ kind: "error", message: String(error) });
    }
  }

  /** @param {Fault} fault */
  #fault(fault) {
    if (this.#options.onFault) this.#options.onFault(fault);
    else console.error("eddy:", fault);
  }
}
