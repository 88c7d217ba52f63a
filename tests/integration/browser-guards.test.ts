import { decode } from "next-auth/jwt";
import { afterAll, beforeAll, expect, test } from "vitest";
import { action, form } from "@/tests/support/access/rows";
import { visit } from "@/tests/support/access/visit";
import { newAccount, PASSWORD } from "@/tests/support/course";
import { SECRET } from "@/tests/support/join-database";
import { serveOwnDatabase } from "@/tests/support/site";

/** The site is told that this is its address, as behind a TLS proxy. Requests go to its own port. */
const PUBLIC = "https://automata.example.edu";
let site;

beforeAll(async () => {
  site = await serveOwnDatabase({ STATECRAFT_URL: PUBLIC });
});
afterAll(() => site?.stop());

const ask = (path, init) => fetch(site.url + path, { redirect: "manual", ...init });
const cookiesIn = (headers) => headers.getSetCookie().map((line) => line.split(";")[0]);
const statusWith = async (cookie) => (await ask("/api/v1/courses", { headers: { cookie } })).status;

async function signIn({ email, password = PASSWORD, ...fields }, headers = {}) {
  const csrf = await ask("/api/auth/csrf");
  const reply = await ask("/api/auth/callback/credentials", {
    method: "POST",
    headers: { cookie: cookiesIn(csrf.headers).join("; "), origin: PUBLIC, ...headers },
    body: new URLSearchParams({ ...(await csrf.json()), email, password, json: "true", ...fields }),
  });
  const line = reply.headers.getSetCookie().find((text) => text.includes("session-token"));
  return { line, cookie: line?.split(";")[0], status: reply.status, ...(await reply.json()) };
}

test("every script has the nonce of its own reply, whatever policy the client names", async () => {
  const nonces = [];
  for (const path of ["/sign-in", "/sign-in", "/no-such-page"]) {
    const reply = await ask(path, {
      headers: { "content-security-policy": "script-src 'nonce-x'" },
    });
    const policy = reply.headers.get("content-security-policy");
    const [, nonce] = /^script-src 'nonce-(.{22,}?)' 'strict-dynamic' 'wasm-unsafe-eval';/.exec(
      policy,
    );
    const scripts = (await reply.text()).match(/<script.*?>/g);
    expect(scripts.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
    nonces.push(nonce);
  }
  expect(new Set(nonces).size).toBe(3);
});

test("the cookie is for this host, for TLS and not for scripts", async () => {
  const { line, cookie } = await signIn(await newAccount());
  expect(line).toMatch(/^__Host-.*; Path=\/; .*HttpOnly; Secure; SameSite=Lax$/);
  expect(await statusWith(cookie)).toBe(200);
  expect(await statusWith(cookie.replace("__Host-", ""))).toBe(401);
  expect(await statusWith(`${cookie.slice(0, -4)}AAAA`)).toBe(401);
});

test("a copy of the cookie ends when the cookie does", async () => {
  const { cookie } = await signIn(await newAccount());
  const { iat, exp } = await decode({ token: cookie.split("=")[1], secret: SECRET });
  expect((exp - iat) / (24 * 60 * 60)).toBeCloseTo(14);
});

test("a sign-in needs the site's own origin and token, and leads nowhere else", async () => {
  const { email } = await newAccount();
  for (const origin of ["https://other.example", "http://automata.example.edu", "null", ""]) {
    const reply = await signIn({ email }, { origin, "x-forwarded-host": "automata.example.edu" });
    expect([reply.status, reply.cookie], origin).toEqual([403, undefined]);
  }
  expect(await signIn({ email, csrfToken: "a guess" })).toMatchObject({
    cookie: undefined,
    url: `${PUBLIC}/api/auth/signin?csrf=true`,
  });
  for (const callbackUrl of ["https://other.example/a", "//other.example", "http://"]) {
    expect((await signIn({ email, callbackUrl })).url).toBe(`${PUBLIC}/`);
  }
});

test("guesses sent all at once are throttled, alike for an account and for a stranger", async () => {
  for (const email of [(await newAccount()).email, "nobody@example.edu"]) {
    const guesses = Array.from({ length: 12 }, () => signIn({ email, password: "a guess" }));
    const errors = (await Promise.all(guesses)).map(({ url }) =>
      new URL(url).searchParams.get("error"),
    );
    expect(errors.filter((error) => error === "CredentialsSignin")).toHaveLength(10);
    expect((await signIn({ email })).url).toContain("too%20many%20wrong%20passwords");
  }
});

test("a new password ends every cookie but the one that it hands out, and none is renewed", async () => {
  const account = await newAccount();
  const [here, there] = [await signIn(account), await signIn(account)];
  const renewal = await ask("/api/auth/session", { headers: { cookie: there.cookie } });
  expect([renewal.status, renewal.headers.getSetCookie()]).toEqual([404, []]);

  const change = action(
    "/account newPassword",
    [],
    [form({ current: PASSWORD, password: "a new password" })],
  );
  const { headers } = await visit(site.url, change, {}, { cookie: here.cookie, origin: PUBLIC });
  const cookies = [here.cookie, there.cookie, ...cookiesIn(headers)];
  expect(await Promise.all(cookies.map(statusWith))).toEqual([401, 401, 200]);
});

test("a server action works behind a proxy that does not pass the host on", async () => {
  const { cookie } = await signIn(await newAccount({ mayCreateCourses: true }));
  const notation = { dialect: "posix", emptyWord: "ε", setBrackets: "{}" };
  const create = action(
    "/courses/new create",
    [],
    [form({ title: "Proxied", timeZone: "UTC", ...notation })],
  );
  const headers = { cookie, origin: PUBLIC, "x-forwarded-proto": "https" };
  expect((await visit(site.url, create, {}, headers)).text).toContain("Proxied");
});
