import { PHONE } from "./support/editor";
import { expect, expectAccessible, open, signIn, test } from "./support/test";

test("Help lists the reader's own pages first", async ({ page, site }) => {
  const first = page.getByRole("heading", { level: 2 }).first();
  await open(page, "/sign-in");
  await page.getByRole("link", { name: "Help", exact: true }).click();
  await expect(first).toHaveText("Students");
  await expectAccessible(page);

  await signIn(page, site.instructor);
  await page.reload();
  await expect(first).toHaveText("Instructors and teaching assistants");
  await page.getByRole("link", { name: "Export grades" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Export grades");
  await expect(page).toHaveTitle("Export grades · Statecraft");
});

test("a link beside a field opens the manual, and keeps the form", async ({ page, site }) => {
  await signIn(page, site.instructor);
  await open(page, "/courses/demo/people/import");
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Help with this page" }).click();
  const manual = await opened;
  await expect(manual.locator("h2:target")).toBeInViewport();
  await expect(page).toHaveURL(/people\/import$/);
});

test("only the manual's own pages and pictures are served", async ({ request }) => {
  for (const path of [
    "/help/students",
    "/help/students/nothing",
    "/help/..%2FREADME",
    "/help/images/quiz.png",
    "/api/ui/manual/..%2FREADME.md",
    "/api/ui/manual/..%2F..%2Fpackage.json",
  ]) {
    expect((await request.get(path)).status(), path).toBe(404);
  }
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("pictures, tables and code fit the screen", async ({ page }) => {
    const width = () => page.evaluate(() => document.documentElement.scrollWidth);
    await page.goto("/help/instructors/gradebook");
    const picture = page.getByRole("article").getByRole("img").first();
    expect(await picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    expect(await width()).toBe(PHONE.viewport.width);

    await page.goto("/help/reference/command-line");
    await expect(page.getByRole("table").first()).toBeVisible();
    expect(await width()).toBe(PHONE.viewport.width);
    await expectAccessible(page);
  });
});
