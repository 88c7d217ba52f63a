import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { Environment } from "../settings";
import { errorCode, SetupError } from "./setup-error";

const DRAIN_MS = 15_000;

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

export async function listen(environment: Environment): Promise<HttpServer> {
  let handler = stillStarting;
  // Longer than proxies keep an idle connection, or a request may meet one that is closing.
  const server = createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
    // The last entry is then always ours, so a client cannot choose who a rate limit counts.
    const { headers, socket } = request;
    headers["x-forwarded-for"] = [headers["x-forwarded-for"] ?? [], socket.remoteAddress]
      .flat()
      .join(", ");
    handler(request, response);
  });
  try {
    await once(
      server.listen({ port: environment.port, host: environment.host, backlog: 4096 }),
      "listening",
    );
  } catch (error) {
    throw listenFailure(error, environment);
  }

  let closed: Promise<void> | undefined;
  async function drain(): Promise<void> {
    const sweep = setInterval(() => server.closeIdleConnections(), 100);
    const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await once(server.close(), "close");
    clearInterval(sweep);
    clearTimeout(cutOff);
  }
  return { server, answerWith: (next) => (handler = next), close: () => (closed ??= drain()) };
}
