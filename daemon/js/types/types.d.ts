export type Point = [number, number];
export type Action = import("./vocabulary.js").Action<Tree, Handler, Binding, Host>;
export type Args = import("./vocabulary.js").Args;
export type Button = import("./vocabulary.js").Button;
export type ClassName = import("./vocabulary.js").ClassName;
export type Device = import("./vocabulary.js").Device;
export type Effect = import("./vocabulary.js").Effect;
export type ElementState = import("./vocabulary.js").ElementState;
export type EventName = import("./vocabulary.js").EventName;
export type Outcome = import("./vocabulary.js").Outcome;
export type Platform = import("./vocabulary.js").Platform;
export type Props = import("./vocabulary.js").Props;
export type Result = import("./vocabulary.js").Result;
export type Routing = import("./vocabulary.js").Routing;
export type Settings = import("./vocabulary.js").Settings;
export type State = import("./vocabulary.js").State;
export type TextField = import("./vocabulary.js").TextField;
export type Input = import("./vocabulary.js").Raw & {
    active?: boolean;
    frame?: [number, number, number, number];
    t?: number;
};
export type Offer = {
    window: string;
    event: string;
    element: string;
    originalSource: string;
    args: Args;
};
export type RoutedEvent = Offer & {
    source: string;
    label?: string;
    handled: boolean;
};
/**
 * An event that holds its route. Set `handled`, and await `do` for actions inside it.
 */
export type HeldEvent = RoutedEvent & {
    do: (...actions: Action[]) => Promise<Result[]>;
};
/**
 * One of listener, callback and do.
 */
export type Reaction = {
    /**
     * is told, and never holds the route
     */
    listener?: ((event: RoutedEvent) => unknown) | undefined;
    /**
     * holds the route until it, or its promise, ends; it may return `{handled}`
     */
    callback?: ((event: HeldEvent) => unknown) | undefined;
    /**
     * runs in the daemon
     */
    do?: Action[] | undefined;
    /**
     * a callback's deadline, in ms
     */
    timeout?: number | undefined;
    label?: string | undefined;
};
export type Handler = Reaction & {
    event: EventName;
    handledToo?: boolean;
    override?: boolean;
    button?: Button;
};
export type Binding = Reaction & {
    command: string;
    canExecute?: boolean;
    handlers?: Handler[];
};
export type Host = {
    offer: (offer: Offer) => boolean | Promise<boolean>;
    timeout?: number;
};
export type Tree = Props & {
    id: string;
    class?: ClassName;
    host?: Host;
    handlers?: Handler[];
    commands?: Binding[];
    children?: Tree[];
};
export type WindowOptions = {
    id: string;
    platform?: import("./vocabulary.js").Platform | undefined;
    frame?: [number, number, number, number] | undefined;
    owner?: string | undefined;
    modal?: boolean | undefined;
    settings?: import("./vocabulary.js").Settings | undefined;
    virtualTime?: boolean | undefined;
    merge?: boolean | undefined;
    thread?: string | undefined;
};
export type Stats = {
    callbacks: number;
    callbackTimeouts: number;
    callbacksSkipped: number;
    windows: Record<string, Record<string, number>>;
};
export type Fault = {
    kind: "error" | "timeout" | "rule" | "notification" | "input" | "stuck" | "recovered" | "abandoned" | "limit" | "other";
    message: string;
    window?: string;
    event?: string;
    element?: string;
    label?: string;
};
export type TraceRecord = {
    kind: string;
    window: string;
} & Record<string, unknown>;
/**
 * Carries messages as text. `start` is called once.
 */
export type Transport = {
    start: (onMessage: (text: string) => void, onClose: () => void) => void;
    send: (text: string) => void;
    close: () => void;
};
