/**
 * @param {string} path empty for the daemon's default
 * @returns {Promise<import("./transport.js").Source & import("./transport.js").Sink>}
 */
export function openSocket(path: string): Promise<import("./transport.js").Source & import("./transport.js").Sink>;
