// The protocol's values. Where it has a kind and an id, these have a function.

/** @typedef {[number, number]} Point */

// These come from types/vocabulary.d.ts, which is generated.
/** @typedef {import("./vocabulary.js").Action<Tree, Handler, Binding, Host>} Action */
/** @typedef {import("./vocabulary.js").Args} Args */
/** @typedef {import("./vocabulary.js").Button} Button */
/** @typedef {import("./vocabulary.js").ClassName} ClassName */
/** @typedef {import("./vocabulary.js").Device} Device */
/** @typedef {import("./vocabulary.js").Effect} Effect */
/** @typedef {import("./vocabulary.js").ElementState} ElementState */
/** @typedef {import("./vocabulary.js").EventName} EventName */
/** @typedef {import("./vocabulary.js").Outcome} Outcome */
/** @typedef {import("./vocabulary.js").Platform} Platform */
/** @typedef {import("./vocabulary.js").Props} Props */
/** @typedef {import("./vocabulary.js").Result} Result */
/** @typedef {import("./vocabulary.js").Routing} Routing */
/** @typedef {import("./vocabulary.js").Settings} Settings */
/** @typedef {import("./vocabulary.js").State} State */
/** @typedef {import("./vocabulary.js").TextField} TextField */

/** @typedef {import("./vocabulary.js").Raw & {active?: boolean, frame?: [number, number, number, number], t?: number}} Input */

/** @typedef {{window: string, event: string, element: string, originalSource: string, args: Args}} Offer */
/** @typedef {Offer & {source: string, label?: string, handled: boolean}} RoutedEvent */

/**
 * An event that holds its route. Set `handled`, and await `do` for actions inside it.
 * @typedef {RoutedEvent & {do: (...actions: Action[]) => Promise<Result[]>}} HeldEvent
 */

/**
 * One of listener, callback and do.
 * @typedef {object} Reaction
 * @property {(event: RoutedEvent) => unknown} [listener] is told, and never holds the route
 * @property {(event: HeldEvent) => unknown} [callback] holds the route until it, or its promise, ends; it may return `{handled}`
 * @property {Action[]} [do] runs in the daemon
 * @property {number} [timeout] a callback's deadline, in ms
 * @property {string} [label]
 */

/** @typedef {Reaction & {event: EventName, handledToo?: boolean, override?: boolean, button?: Button}} Handler */
/** @typedef {Reaction & {command: string, canExecute?: boolean, handlers?: Handler[]}} Binding */
/** @typedef {{offer: (offer: Offer) => boolean | Promise<boolean>, timeout?: number}} Host */
/** @typedef {Props & {id: string, class?: ClassName, host?: Host, handlers?: Handler[], commands?: Binding[], children?: Tree[]}} Tree */

/**
 * @typedef {object} WindowOptions
 * @property {string} id
 * @property {Platform} [platform]
 * @property {[number, number, number, number]} [frame]
 * @property {string} [owner]
 * @property {boolean} [modal]
 * @property {Settings} [settings]
 * @property {boolean} [virtualTime]
 * @property {boolean} [merge]
 * @property {string} [thread]
 */

/**
 * @typedef {{callbacks: number, callbackTimeouts: number, callbacksSkipped: number,
 *   windows: Record<string, Record<string, number>>}} Stats
 */
/**
 * @typedef {{kind: "error" | "timeout" | "rule" | "notification" | "input" | "stuck" | "recovered" | "abandoned" | "limit" | "other",
 *   message: string, window?: string, event?: string, element?: string, label?: string}} Fault
 */
/** @typedef {{kind: string, window: string} & Record<string, unknown>} TraceRecord */

/**
 * Carries messages as text. `start` is called once.
 * @typedef {object} Transport
 * @property {(onMessage: (text: string) => void, onClose: () => void) => void} start
 * @property {(text: string) => void} send
 * @property {() => void} close
 */

export {};
