// `serve` answers the busiest routes without Next. Nobody should be able to tell.
import { afterAll, beforeAll, expect, test } from "vitest";
import { createToken } from "@/lib/server/accounts/api-tokens";
import { db } from "@/lib/server/base/db";
import { itemDraftRoute, itemRoute, submitRoute } from "@/lib/text/addresses";
import { cookieOf } from "@/tests/support/cookie";
import { CONVERSION, newCourse, RIGHT } from "@/tests/support/course";
import { serveOwnDatabase } from "@/tests/support/site";

let site, course, cookie;

beforeAll(async () => {
  site = await serveOwnDatabase({ STATECRAFT_PROCESSES: "1" });
  course = await newCourse({ problem: { ...CONVERSION, statement: "Think. ".repeat(1300) } });
  cookie = await cookieOf(course.student);
});
afterAll(() => site.stop());

/** These say only how the reply travelled, or differ each time. */
const INCIDENTAL = ["date", "vary", "content-length", "transfer-encoding"];

async function ask(path, { headers = {}, body, ...rest }: RequestInit) {
  const options = { ...rest, headers: { cookie, ...headers }, body, duplex: "half" };
  const reply = await fetch(site.url + path, options);
  const kept = [...reply.headers]
    .filter(([name]) => !INCIDENTAL.includes(name))
    .map(([name, value]) => [name, value.replace(/nonce-[\w-]+/, "nonce")]);
  const seen = {
    status: reply.status,
    headers: Object.fromEntries(kept),
    text: await reply.text(),
  };
  return { seen, byNext: reply.headers.get("vary")?.includes("rsc") ?? false };
}

/** With a query, the same request goes through Next. */
async function bothWays(path, request: () => RequestInit = () => ({})) {
  const [direct, routed] = [await ask(path, request()), await ask(`${path}?next`, request())];
  expect([direct.byNext, routed.byNext]).toEqual([false, true]);
  expect(direct.seen).toEqual(routed.seen);
  return direct.seen;
}

const sending = (method, value) => () => ({ method, body: JSON.stringify(value) });

test("a draft, an answer and a long standing get the same replies either way", async () => {
  const draft = { answer: RIGHT, lineage: [{ writer: "tab", sequence: 1 }] };
  const saved = await bothWays(itemDraftRoute(course.itemId), sending("PUT", draft));
  expect(saved).toMatchObject({ status: 200, text: '{"rival":null}' });
  expect(saved.headers).toMatchObject({
    "cache-control": "no-transform, no-store",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    "referrer-policy": "same-origin",
  });
  expect(JSON.parse((await bothWays(itemDraftRoute(course.itemId))).text)).toEqual(draft);

  const answering = sending("POST", { answer: RIGHT });
  const { seen: first } = await ask(submitRoute(course.itemId), answering());
  expect([first.status, JSON.parse(first.text).correct]).toEqual([201, true]);
  expect(await bothWays(submitRoute(course.itemId), answering)).toEqual({ ...first, status: 200 });

  const standing = await bothWays(itemRoute(course.itemId));
  expect(standing.headers["content-encoding"]).toBe("gzip");
  expect(JSON.parse(standing.text).standing.attempts).toHaveLength(1);
  const plain = () => ({ headers: { "accept-encoding": "identity" } });
  const uncompressed = await bothWays(itemRoute(course.itemId), plain);
  expect(uncompressed.headers).not.toHaveProperty("content-encoding");
});

test("bad bodies are refused alike, even one that does not say how long it is", async () => {
  const statusOf = async (body) =>
    (await bothWays(submitRoute(course.itemId), () => ({ method: "POST", body: body() }))).status;
  const huge = "x".repeat(3_000_000);
  expect(await statusOf(() => undefined)).toBe(422);
  expect(await statusOf(() => "{")).toBe(422);
  expect(await statusOf(() => huge)).toBe(413);
  expect(await statusOf(() => new Blob([huge]).stream())).toBe(413);
});

test("the same people are let in either way", async () => {
  const statusWith = async (headers, itemId = course.itemId) =>
    (await bothWays(itemRoute(itemId), () => ({ headers }))).status;
  const token = await createToken(course.student, { label: "A script" });
  expect(await statusWith({ cookie: `theme=dark; ${cookie}; other=1` })).toBe(200);
  expect(await statusWith({ cookie: "", authorization: `Bearer ${token}` })).toBe(200);
  expect(await statusWith({ authorization: "Bearer sc_unknown" })).toBe(401);
  expect(await statusWith({ cookie: "" })).toBe(401);
  expect(await statusWith({ cookie: cookie.slice(0, -4) })).toBe(401);
  expect(await statusWith({ cookie: `other-${cookie}` })).toBe(401);
  expect(await statusWith({ "Statecraft-Account": course.instructor.id })).toBe(401);
  expect(await statusWith({}, (await newCourse()).itemId)).toBe(404);

  const other = await newCourse();
  const own = { cookie: await cookieOf(other.student) };
  expect(await statusWith(own, other.itemId)).toBe(200);
  await db().account.update({ where: { id: other.student.id }, data: { sessionVersion: 1 } });
  expect(await statusWith(own, other.itemId)).toBe(401);
});
