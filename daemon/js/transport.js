/** @typedef {{setEncoding(encoding: "utf8"): unknown, on(event: string, listener: (chunk: string) => void): unknown}} Source */
/** @typedef {{write(text: string): unknown, end(): unknown, on(event: string, listener: () => void): unknown}} Sink */

/**
 * Frames messages as lines, on a socket or on the pipes of `eddy serve --stdio`.
 * @param {Source} from
 * @param {Sink} to
 * @returns {import("./types.js").Transport}
 */
export function streamTransport(from, to) {
  return {
    start(onMessage, onClose) {
      let partial = "";
      from.setEncoding("utf8");
      from.on("data", (chunk) => {
        const lines = chunk.split("\n");
        lines[0] = partial + lines[0];
        partial = lines.pop() ?? "";
        for (const line of lines) onMessage(line);
      });
      from.on("close", onClose);
      from.on("error", onClose);
      to.on("error", onClose);
    },
    send: (text) => void to.write(`${text}\n`),
    close: () => void to.end(),
  };
}

/**
 * @param {string} address
 * @param {string | undefined} token
 * @returns {Promise<import("./types.js").Transport>}
 */
export async function dial(address, token) {
  if (address.startsWith("unix:")) {
    if (!globalThis.process?.versions?.node) throw new Error("unix:PATH needs Node; in a browser, use ws://HOST:PORT");
    const { openSocket } = await import("./node.js");
    const socket = await openSocket(address.slice("unix:".length));
    return streamTransport(socket, socket);
  }
  if (typeof WebSocket === "undefined") throw new Error("WebSocket needs Node 22; use unix:PATH");
  const url = new URL(address);
  if (token) url.searchParams.set("token", token);
  const socket = new WebSocket(url);
  await new Promise((resolve, reject) => {
    socket.onopen = resolve;
    socket.onerror = () => reject(new Error(`${url.origin} is not there, or refused the token or this page's origin`));
  });
  return {
    start(onMessage, onClose) {
      socket.onmessage = ({ data }) => onMessage(data);
      socket.onclose = onClose;
    },
    send: (text) => socket.send(text),
    close: () => socket.close(),
  };
}
