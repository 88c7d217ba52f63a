// Requests wait their turns on a busy site, and each must still be answered for its own sender.
import { expect, onTestFinished, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { visit } from "@/tests/support/access/visit";
import { cookieOf } from "@/tests/support/cookie";
import { newAccount } from "@/tests/support/course";
import { serveOwnDatabase } from "@/tests/support/site";

const rename = (name) => ({
  type: "action",
  method: "POST",
  file: "/account",
  exported: "rename",
  body: [{ formFields: { name } }],
});
const nameOf = async ({ id }) => (await db().account.findUnique({ where: { id } })).name;

async function signedIn(name) {
  const account = await newAccount({ name });
  return { ...account, headers: { cookie: await cookieOf(account) } };
}

test("a form that waits behind somebody else's request acts for its own sender", async () => {
  const site = await serveOwnDatabase({ STATECRAFT_PROCESSES: "1" });
  onTestFinished(() => site.stop());
  const [reader, writer] = [await signedIn("Reader"), await signedIn("Writer")];
  const send = ({ headers }, request) => visit(site.url, request, {}, headers);
  let writing = true;
  // Moving about within the site fetches a page's payload, and not its HTML.
  async function browse() {
    while (writing) await send(reader, { type: "payload", path: "/account" });
  }
  const browsing = Promise.all([browse(), browse()]);
  const names = [];
  for (let round = 0; round < 10; round++) {
    await send(writer, rename(`Writer ${round}`));
    names.push([await nameOf(reader), await nameOf(writer)]);
  }
  writing = false;
  await browsing;
  expect(names).toEqual(names.map((_, round) => ["Reader", `Writer ${round}`]));
}, 120_000);
