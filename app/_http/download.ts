/** `name` must be plain ASCII with no quote in it. */
export function download(name: string, type: string, body: Uint8Array | ReadableStream): Response {
  const headers = { "Content-Type": type, "Content-Disposition": `attachment; filename="${name}"` };
  return new Response(body instanceof Uint8Array ? new Uint8Array(body) : body, { headers });
}

/** Makes a piece only when the client has taken the last. A failure breaks the download off. */
export function streamOf(pieces: AsyncGenerator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const next = await pieces.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await pieces.return(undefined);
    },
  });
}
