import { randomUUID } from "node:crypto";
import { db } from "@/lib/server/base/db";
import { freePort } from "@/lib/server/site/runtime/free-port";
import { newCourse, RIGHT } from "@/tests/support/course";
import { emptyCourse, joined, listed, newAddress } from "@/tests/support/people";
import { statecraft } from "@/tests/support/site";
import { pressSubmit, typeMachine, verdictOn } from "./support/answers";
import { startIdentityProvider } from "./support/identity-provider";
import { expect, expectAccessible, interactive, open, test } from "./support/test";

const claims = {
  sub: randomUUID(),
  name: "Provided Student",
  email: newAddress(),
  email_verified: true,
  preferred_username: randomUUID(),
};
let provider, secondSite, url;

// A second site on the shared database, since the shared site has no provider.
test.beforeAll(async ({ site }) => {
  const PORT = String(await freePort());
  url = `http://127.0.0.1:${PORT}`;
  provider = await startIdentityProvider(url, claims);
  secondSite = statecraft(["serve", "--no-demo"], {
    ...provider.settings,
    PORT,
    DATABASE_URL: site.databaseUrl,
    STATECRAFT_SECRET: "the second site's secret",
  });
  await secondSite.running();
});

test.afterAll(async () => {
  await secondSite?.stop();
  provider?.stop();
});

test("single sign-on claims roster places, and works again in the middle of an exercise", async ({
  page,
  context,
}) => {
  const [byLogin, byAddress, unrelated] = [
    await newCourse(),
    await emptyCourse(),
    await emptyCourse(),
  ];
  const place = await listed(byLogin, { login: claims.preferred_username });
  await listed(byAddress, { email: claims.email });
  await joined(unrelated, claims.email);
  const button = page.getByRole("button", { name: "Continue with single sign-on" });

  provider.refusing = true;
  await open(page, url + byLogin.itemPath);
  await button.click();
  await expect(page.getByText("Single sign-on did not finish")).toBeVisible();
  await expectAccessible(page);

  provider.refusing = false;
  await interactive(page);
  await button.click();
  await page.waitForURL(url + byLogin.itemPath);
  await interactive(page);
  const places = await db().member.findMany({ where: { account: { email: claims.email } } });
  expect(places.map(({ courseId }) => courseId).sort()).toEqual(
    [byLogin.courseId, byAddress.courseId].sort(),
  );

  await typeMachine(page, RIGHT.machine);
  await context.clearCookies();
  await pressSubmit(page);
  await page.getByRole("link", { name: "Use single sign-on and send" }).click();
  await expect(verdictOn(page)).toContainText("Correct");
  expect(await db().submission.count({ where: { memberId: place.id } })).toBe(1);
  await expect.poll(() => context.pages().length).toBe(1);
});
