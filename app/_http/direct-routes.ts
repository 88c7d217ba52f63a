// The routes that every working student calls again and again. Next's router costs more than their
// own work, so `serve` calls their handlers itself. This file is built into dist/ for that.
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { acceptsGzip, gzip } from "@/lib/server/site/runtime/whole-pages";
import { itemDraftRoute, itemRoute, submitRoute } from "@/lib/text/addresses";
import * as draft from "../api/ui/items/[item]/draft/route";
import * as item from "../api/v1/items/[item]/route";
import * as submissions from "../api/v1/items/[item]/submissions/route";
import { WORTH_COMPRESSING, type PlainReply, type PlainRequest } from "./plain-exchange";

const ID = "([\\w-]+)";

const ROUTES = [
  { line: `POST ${submitRoute(ID)}`, handler: submissions.POST },
  { line: `GET ${itemRoute(ID)}`, handler: item.GET },
  { line: `GET ${itemDraftRoute(ID)}`, handler: draft.GET },
  { line: `PUT ${itemDraftRoute(ID)}`, handler: draft.PUT },
].map(({ line, handler }) => ({ pattern: new RegExp(`^${line}$`), reply: handler.reply }));

function plainRequest(request: IncomingMessage): PlainRequest {
  return {
    headers: { get: (name) => request.headers[name.toLowerCase()]?.toString() ?? null },
    body: { values: () => request.iterator({ destroyOnReturn: false }) },
  };
}

function send(response: ServerResponse, { status, headers, body }: PlainReply): void {
  const compresses = body.length >= WORTH_COMPRESSING && acceptsGzip(response.req);
  if (compresses) response.setHeader("Content-Encoding", "gzip");
  const content = compresses ? gzip(body) : body;
  response.writeHead(status, { ...headers, "Content-Length": Buffer.byteLength(content) });
  response.end(content);
}

/** Any other method or spelling of these addresses goes to Next, which has the same handlers. */
export function withDirectRoutes(next: RequestListener): RequestListener {
  return (request, response) => {
    const line = `${request.method} ${request.url}`;
    for (const { pattern, reply } of ROUTES) {
      const id = pattern.exec(line)?.[1];
      if (id === undefined) continue;
      return void reply(plainRequest(request), { item: id }).then((one) => send(response, one));
    }
    next(request, response);
  };
}
