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
  const page = (type) => ({ type, path: "/account" });
  for (const ahead of [page("page"), page("payload"), rename("Reader")]) {
    const pair = () => [send(reader, ahead), send(writer, rename("Renamed"))];
    const replies = await Promise.all(Array.from({ length: 6 }, pair).flat());
    expect([await nameOf(reader), await nameOf(writer)]).toEqual(["Reader", "Renamed"]);
    const seen = replies.map(({ text }) =>
      [reader, writer].findIndex((one) => text.includes(one.email)),
    );
    expect(seen).toEqual(replies.map((_, index) => index % 2));
  }
}, 120_000);
