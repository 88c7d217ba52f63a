import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";

const NOT_A_PAGE = /^\/(api|_next)\//;
const ACCEPTS_GZIP = /\bgzip\s*(,|$)/;
/** Half the time of the default, for a page that is a tenth larger. */
const LEVEL = 3;

type Chunk = string | Uint8Array;

export function acceptsGzip({ headers }: IncomingMessage): boolean {
  return ACCEPTS_GZIP.test(headers["accept-encoding"] ?? "");
}

export function gzip(whole: Chunk): Buffer {
  return gzipSync(whole, { level: LEVEL });
}

/** Once its headers show that it is a page, holds the body back until it is whole. */
function gzipAtEnd(response: ServerResponse): void {
  const writeHead = response.writeHead.bind(response) as (...all: unknown[]) => ServerResponse;
  const write = response.write.bind(response) as (...all: unknown[]) => boolean;
  const end = response.end.bind(response) as (...all: unknown[]) => ServerResponse;
  let held: Uint8Array[] | undefined;
  function holds(chunk: unknown): boolean {
    if (!response.headersSent) response.writeHead(response.statusCode);
    if (chunk) held?.push(Buffer.from(chunk as Chunk));
    return held !== undefined;
  }
  Object.assign(response, {
    flushHeaders: () => undefined,
    writeHead(status: number, ...rest: unknown[]) {
      const isText = String(response.getHeader("Content-Type")).startsWith("text/");
      if (status === 200 && isText && !response.hasHeader("Content-Length")) {
        held = [];
        response.setHeader("Content-Encoding", "gzip");
      }
      return writeHead(status, ...rest);
    },
    write: (chunk: unknown, ...rest: unknown[]) => holds(chunk) || write(chunk, ...rest),
    end: (chunk: unknown, ...rest: unknown[]) =>
      holds(chunk) ? end(gzip(Buffer.concat(held!))) : end(chunk, ...rest),
  });
}

/**
 * Next compresses and sends each piece of a page by itself, by way of another thread. No page here
 * is of use before it is whole, and once is far cheaper.
 */
export function wholePages(handler: RequestListener): RequestListener {
  return (request, response) => {
    const { method, url = "", headers } = request;
    if (method === "GET" && !NOT_A_PAGE.test(url) && acceptsGzip(request)) {
      delete headers["accept-encoding"];
      gzipAtEnd(response);
    }
    handler(request, response);
  };
}
