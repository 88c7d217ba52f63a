import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { Server as Listener, Socket } from "node:net";
import type { Environment } from "../../base/environment";
import { settleForwarded } from "./forwarded";
import { errorCode, SetupError } from "../../base/setup-error";

export const DRAIN_MS = 15_000;
const BACKLOG = 4096;

export interface HttpServer {
  readonly server: Server;
  /** Until this is called, every request is asked to come back shortly. */
  answerWith(handler: RequestListener): void;
  /** Lets requests in flight finish. */
  close(): Promise<void>;
}

function listenFailure(error: unknown, { host, port }: Environment): unknown {
  const message = {
    EADDRINUSE: `Port ${port} is in use, perhaps by Statecraft itself. Stop that program, or set PORT.`,
    EACCES: `This user may not listen on port ${port}. Set PORT to 1024 or more.`,
  }[errorCode(error) ?? ""];
  return new SetupError(
    message ?? `STATECRAFT_HOST is ${host}, which is not an address of this machine.`,
    { cause: error },
  );
}

const stillStarting: RequestListener = (_request, response) => {
  response.writeHead(503, { "Retry-After": "2", Refresh: "2", "Content-Type": "text/plain" });
  response.end("Statecraft is starting.\n");
};

/** A further process is given the socket that the first listens on, once it is ready to answer. */
export async function listen(
  environment: Environment,
  shared?: { socket: Listener; handler: RequestListener },
): Promise<HttpServer> {
  let handler = shared?.handler ?? stillStarting;
  let inFlight = 0;
  // Longer than proxies keep an idle connection, or a request may meet one that is closing.
  const server = createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
    settleForwarded(request.headers, request.socket.remoteAddress ?? "", environment);
    inFlight++;
    response.once("close", () => {
      inFlight--;
      // The rest of a body that was refused half-way would block the connection's next request.
      if (!request.complete) request.removeAllListeners("readable").resume();
    });
    handler(request, response);
  });
  // Node's own closeAllConnections misses WebSockets, which every open page has in development.
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket.once("close", () => sockets.delete(socket)));
  });
  try {
    const { port, host } = environment;
    await once(server.listen(shared?.socket ?? { port, host }, BACKLOG), "listening");
  } catch (error) {
    throw listenFailure(error, environment);
  }

  let closed: Promise<void> | undefined;
  async function drain(): Promise<void> {
    const cutOff = Date.now() + DRAIN_MS;
    const sweep = setInterval(() => {
      if (inFlight > 0 && Date.now() < cutOff) server.closeIdleConnections();
      else for (const socket of sockets) socket.destroy();
    }, 100);
    await once(server.close(), "close");
    clearInterval(sweep);
  }
  return { server, answerWith: (next) => (handler = next), close: () => (closed ??= drain()) };
}
