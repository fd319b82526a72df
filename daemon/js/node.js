// What only Node has. package.json tells a bundler to leave this file out for a browser.

import { createConnection } from "node:net";
import { env, platform } from "node:process";

/** Finds the socket as `eddy serve` does. */
function defaultSocket() {
  if (env.XDG_RUNTIME_DIR) return `${env.XDG_RUNTIME_DIR}/eddy.sock`;
  const cache = platform === "darwin" ? `${env.HOME}/Library/Caches` : env.XDG_CACHE_HOME || `${env.HOME}/.cache`;
  return `${cache}/eddy/eddy.sock`;
}

/**
 * @param {string} path empty for the daemon's default
 * @returns {Promise<import("./transport.js").Source & import("./transport.js").Sink>}
 */
export async function openSocket(path) {
  const socket = createConnection(path || defaultSocket());
  await new Promise((resolve, reject) => socket.once("connect", resolve).once("error", reject));
  return socket;
}
