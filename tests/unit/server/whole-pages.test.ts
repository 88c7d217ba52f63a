import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, expect, test } from "vitest";
import { wholePages } from "@/lib/server/site/runtime/whole-pages";

const server = createServer(
  wholePages(({ url }, response) => {
    response.statusCode = url === "/missing" ? 404 : 200;
    response.setHeader("Content-Type", url === "/icon.svg" ? "image/svg+xml" : "text/html");
    if (url === "/sized") return response.setHeader("Content-Length", 6).end("ε, Σ");
    response.flushHeaders();
    response.write(Buffer.from("ε"));
    response.write(", ");
    response.end("Σ");
  }),
).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => void server.close());

test.each([
  ["/courses", "gzip, deflate, br", "gzip"],
  ["/courses", "identity", null],
  ["/courses", "gzip;q=0", null],
  ["/missing", "gzip", null],
  ["/sized", "gzip", null],
  ["/icon.svg", "gzip", null],
  ["/api/v1/courses", "gzip", null],
])("%s arrives whole for a reader who accepts %s", async (path, accepted, encoding) => {
  const reply = await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
    headers: { "accept-encoding": accepted },
  });
  expect([reply.headers.get("content-encoding"), await reply.text()]).toEqual([encoding, "ε, Σ"]);
});
