import { PHONE } from "./support/editor";
import { expect, expectAccessible, fillSignIn, interactive, open, test } from "./support/test";

test.use(PHONE);

test("a visitor sees what the site is, opens a problem and signs in", async ({ page, site }) => {
  await open(page, "/");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("automata theory");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expectAccessible(page);

  await page.getByRole("link", { name: "Try a problem" }).click();
  await page.waitForURL("**/practice/*");
  await expect(page.getByRole("tab", { name: "Answer", exact: true })).toBeVisible();

  await open(page, "/");
  await page.getByRole("link", { name: "Sign in to your course" }).click();
  await page.waitForURL("**/sign-in");
  await interactive(page);
  await fillSignIn(page, site.student);
  await page.waitForURL("**/courses");
  await page.goto("/");
  await expect(page).toHaveURL(/\/courses$/);
});
