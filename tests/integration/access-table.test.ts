import { once } from "node:events";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, expect, test } from "vitest";
import { firstAdministratorLink } from "@/lib/server/accounts/first-administrator";
import { db } from "@/lib/server/base/db";
import { freePort } from "@/lib/server/site/runtime/free-port";
import { settings } from "@/lib/server/base/settings";
import { builtActions, builtPaths, shapeOf } from "@/tests/support/access/build";
import { markedCourse } from "@/tests/support/access/marked-course";
import { EVERYBODY, NOBODY, page, placesIn, SIGNED_IN, STAFF } from "@/tests/support/access/rows";
import { tiedCourses } from "@/tests/support/access/tied-courses";
import { holdJobs, takeSnapshot } from "@/tests/support/access/snapshot";
import { TABLE } from "@/tests/support/access/table";
import { visit } from "@/tests/support/access/visit";
import { cookieOf } from "@/tests/support/cookie";
import { newAccount } from "@/tests/support/course";
import { tokenOf } from "@/tests/support/people";
import { serveOwnDatabase } from "@/tests/support/site";

const mailServer = new SMTPServer({
  authOptional: true,
  disabledCommands: ["STARTTLS"],
  disableReverseLookup: true,
});
const cookies = { anonymous: "" };
const read = new Set();
let site, lti, ours, theirs, ids, markers, snapshot;

async function startSite() {
  await once(mailServer.listen(0, "127.0.0.1"), "listening");
  const PORT = String(await freePort());
  return serveOwnDatabase({
    PORT,
    STATECRAFT_SMTP_URL: `smtp://127.0.0.1:${mailServer.server.address().port}`,
    STATECRAFT_MAIL_FROM: "site@example.edu",
    // Only so that the pages of single sign-on exist. No row goes on to the provider.
    STATECRAFT_OIDC_ISSUER: `http://127.0.0.1:${PORT}`,
    STATECRAFT_OIDC_CLIENT_ID: "client",
    STATECRAFT_OIDC_CLIENT_SECRET: "Zclientsecret",
  });
}

beforeAll(async () => {
  await holdJobs();
  site = await startSite();
  [ours, theirs] = await Promise.all([markedCourse("ourzq"), markedCourse("theirzq")]);
  const setup = tokenOf(await firstAdministratorLink());
  const administrator = await newAccount({ isAdministrator: true, mayCreateCourses: true });
  const people = { ...ours.people, outsider: theirs.people.instructor, administrator };
  for (const role of SIGNED_IN) {
    cookies[role] = await cookieOf(people[role]);
    const { id, email } = people[role];
    await db().account.update({ where: { id }, data: { unverifiedEmail: `new.${email}` } });
  }
  lti = await tiedCourses(site.url, administrator, ours, theirs);
  ids = { ...ours.ids, ...ours.given, ...lti.ids, setup };
  const asOutsider = (readers) => (readers.includes("instructor") ? ["outsider"] : NOBODY);
  markers = [
    ...ours.markers,
    ...theirs.markers.map(({ text, readers }) => ({ text, readers: asOutsider(readers) })),
    ...[settings().secret, "Zclientsecret"].map((text) => ({ text, readers: NOBODY })),
  ];
  snapshot = await takeSnapshot();
});

afterAll(async () => {
  await site?.stop();
  mailServer.close();
  lti?.stop();
});

/** The outcome of one request, after a check of its reply for what the role must not read. */
async function outcomeFor(role, row, { mixedIn, headers } = {}) {
  const sent = { cookie: cookies[role] + (row.launched ? lti.cookies : ""), ...headers };
  const { outcome, text } = await visit(site.url, row, { ...ids, ...mixedIn }, sent);
  const shown = markers.filter((marker) => text.includes(marker.text));
  for (const marker of shown) read.add(marker.text);
  const granted = (outcome === "allowed" && row.reveals) || [];
  const leaked = shown.filter(
    ({ word, readers }) => !readers.includes(role) && !granted.includes(word),
  );
  expect
    .soft(
      leaked.map(({ text }) => text),
      `read by ${role} in a ${row.type}`,
    )
    .toEqual([]);
  return outcome;
}

async function expectForAll(roles, row, outcome) {
  const outcomes = await Promise.all(roles.map((role) => outcomeFor(role, row)));
  const byRole = (values) => Object.fromEntries(roles.map((role, at) => [role, values[at]]));
  expect.soft(byRole(outcomes), row.type).toEqual(byRole(roles.map(() => outcome)));
}

async function expectNoChange(cause) {
  expect.soft(await snapshot.undo(), `tables changed by ${cause}`).toEqual([]);
}

async function checkRoles(row) {
  const others = EVERYBODY.filter((role) => !row.allowed.includes(role));
  await expectForAll(others, row, "refused");
  await expectNoChange("a refused request");
  for (const roles of row.method === "GET" ? [row.allowed] : row.allowed.map((role) => [role])) {
    await expectForAll(roles, row, "allowed");
    await snapshot.undo();
  }
}

/** Each id in turn is the other course's. A filter may then match nothing instead of refusing. */
async function checkMixedIds(row) {
  for (const name of placesIn(row).filter((place) => place in theirs.ids)) {
    const mixedIn = { [name]: theirs.ids[name] };
    const outcome = await outcomeFor(row.allowed.at(-1), row, { mixedIn });
    expect.soft(outcome, `another course's ${name}`).toMatch(/^(refused|allowed)$|has changed/);
    await expectNoChange(`another course's ${name}`);
  }
}

async function checkOtherOrigins(row) {
  for (const origin of ["https://other.example", "null"]) {
    const outcome = await outcomeFor(row.allowed.at(-1), row, { headers: { origin } });
    expect.soft(outcome, `from ${origin}`).toBe("refused");
  }
  await expectNoChange("another site");
}

test("the table has every page, route and server action of the build", async () => {
  const routes = await Promise.all(
    builtPaths("route").map(async (path) => {
      const address = site.url + path.replace(/\[.*?\]/g, "x");
      const allow = (await fetch(address, { method: "OPTIONS" })).headers.get("allow");
      const methods = allow.split(", ").filter((method) => !["HEAD", "OPTIONS"].includes(method));
      return methods.map((method) => `${method} ${shapeOf(path)}`);
    }),
  );
  const built = [
    ...routes.flat(),
    ...builtPaths("page").map((path) => `page ${shapeOf(path)}`),
    ...builtActions().map(({ file, exported }) => `action ${file} ${exported}`),
  ];
  const listed = TABLE.map(({ type, name }) => (type === "action" ? name : shapeOf(name)));
  const missing = built.filter((name) => !listed.includes(name));
  expect(missing, "Add a row to tests/support/access/table.ts for each").toEqual([]);
});

test("a payload leaves the layouts out, so a page has to guard itself", async () => {
  const row = page("/courses/{course}/people", STAFF);
  const hasLayout = async (type) =>
    (await visit(site.url, { ...row, type }, ids, { cookie: cookies.ta })).text.includes(
      "/gradebook",
    );
  expect([await hasLayout("page"), await hasLayout("payload")]).toEqual([true, false]);
});

test.for(TABLE.map((row) => [row.name, row]))("%s", async ([, row]) => {
  for (const way of row.type === "page" ? [row, { ...row, type: "payload" }] : [row]) {
    await checkRoles(way);
  }
  if (row.allowed.length === 0) return;
  await checkMixedIds(row.type === "page" ? { ...row, type: "payload" } : row);
  if (row.method !== "GET" && !row.fromAnySite) await checkOtherOrigins(row);
});

test("each marker reached somebody who may read it, so its absence elsewhere counts", () => {
  const unread = ours.markers.filter(({ text, readers }) => readers.length > 0 && !read.has(text));
  expect(unread).toEqual([]);
});
