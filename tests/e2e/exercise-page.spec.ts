import { gzipSync } from "node:zlib";
import { newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { pressSubmit, typeMachine, verdictOn } from "./support/answers";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

test("it loads at most 300 KB of gzipped script", async ({ page }) => {
  const { student, itemPath } = await newCourse();
  await signIn(page, student);
  const scripts = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response.body());
  });
  await page.goto(itemPath, { waitUntil: "networkidle" });
  await interactive(page);
  const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  console.log(`The exercise page loads ${Math.round(bytes / 1000)} KB of gzipped script.`);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(300_000);
});

test("neither the key nor feedback above the level reaches the browser", async ({ page }) => {
  const spec = {
    preset: "describe",
    answer: "dfa",
    alphabet: ["0", "1"],
    key: { regex: "(1+0+00)*01" },
  };
  const { student, itemPath } = await newCourse({
    problem: {
      title: "Ends with 01",
      statement: "Words that end with 01.",
      kind: "construct",
      spec,
      points: 5,
    },
    assignment: { feedbackLevel: "verdict" },
  });
  await signIn(page, student);
  const bodies = [];
  // Not the scripts, which name the fields and were built before this problem existed.
  const carriesData = ({ pathname }) => /^\/(api|courses)\//.test(pathname);
  await page.route(carriesData, async (route) => {
    const response = await route.fetch();
    bodies.push(await response.text());
    await route.fulfill({ response });
  });
  await open(page, itemPath);
  await typeMachine(page, ONE_SLIP.machine);
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText("Not right yet");
  await open(page, itemPath);
  await page.getByRole("button", { name: "View attempt 1" }).click();
  await expect(page.getByRole("region", { name: "Attempt 1" })).toBeVisible();
  await page.unrouteAll({ behavior: "ignoreErrors" });
  expect(bodies.join()).toContain("Words that end with 01.");
  expect(bodies.join()).not.toMatch(/1\+0\+00|witness|shouldAccept|diagnosis|`011`/);
});

test("practice needs no account, keeps the draft in its tab, and shows the solution", async ({
  page,
}) => {
  await open(page, "/practice");
  await expectAccessible(page);
  await open(page, "/practice/ends-with-01");
  await pressSubmit(page);
  await expect(page.getByText("You have not begun your answer")).toBeVisible();
  await expect(verdictOn(page)).toBeHidden();
  await typeMachine(page, ONE_SLIP.machine);
  await open(page, "/practice/ends-with-01");
  await expect(page.getByText("Kept in this tab")).toBeVisible();
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText("011");
  const show = verdictOn(page).getByRole("button", { name: "Show", exact: true }).first();
  await show.click();
  await expect(show).toHaveAttribute("aria-pressed", "true");
  await page.getByRole("button", { name: "Show the solution" }).click();
  await expect(page.getByRole("region", { name: "Solution" })).toContainText("{q0,q1}");
  await expectAccessible(page);
  await typeMachine(page, RIGHT.machine);
  await pressSubmit(page);
  await expect(verdictOn(page).getByRole("link", { name: /^Next: / })).toBeVisible();
});
