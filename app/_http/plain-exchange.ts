// A request and a reply as plain values. Web streams cost more than the work of a small route.

/** As much of a `Request` as reading its sender and its body takes. */
export interface PlainRequest {
  readonly headers: Pick<Headers, "get">;
  readonly body: { values(options: { preventCancel: true }): AsyncIterable<Uint8Array> } | null;
}

export interface PlainReply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

/** Below this, compressing a reply costs the server more than it saves the network. */
export const WORTH_COMPRESSING = 8192;

export function jsonReply(
  value: unknown,
  status = 200,
  headers: PlainReply["headers"] = {},
): PlainReply {
  const body = JSON.stringify(value);
  const caching = body.length < WORTH_COMPRESSING ? "no-transform, no-store" : "no-store";
  return {
    status,
    headers: { "Content-Type": "application/json", "Cache-Control": caching, ...headers },
    body,
  };
}

export function toResponse({ body, status, headers }: PlainReply): Response {
  return new Response(body, { status, headers });
}
