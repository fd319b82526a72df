/** @typedef {{setEncoding(encoding: "utf8"): unknown, on(event: string, listener: (chunk: string) => void): unknown}} Source */
/** @typedef {{write(text: string): unknown, end(): unknown, on(event: string, listener: () => void): unknown}} Sink */
/**
 * Frames messages as lines, on a socket or on the pipes of `eddy serve --stdio`.
 * @param {Source} from
 * @param {Sink} to
 * @returns {import("./types.js").Transport}
 */
export function streamTransport(from: Source, to: Sink): import("./types.js").Transport;
/**
 * @param {string} address
 * @param {string | undefined} token
 * @returns {Promise<import("./types.js").Transport>}
 */
export function dial(address: string, token: string | undefined): Promise<import("./types.js").Transport>;
export type Source = {
    setEncoding(encoding: "utf8"): unknown;
    on(event: string, listener: (chunk: string) => void): unknown;
};
export type Sink = {
    write(text: string): unknown;
    end(): unknown;
    on(event: string, listener: () => void): unknown;
};
