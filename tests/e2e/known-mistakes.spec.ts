import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse } from "@/tests/support/course";
import { pressSubmit, verdictOn } from "./support/answers";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

const problem = {
  title: "Ends with 01",
  statement: "The words that end with 01.",
  kind: "construct",
  spec: { preset: "describe", answer: "regex", key: { regex: "(0+1)*01" } },
  points: 10,
};
const COMMENT = "This is **contains** 01. What may follow?";

test("a group in Insight becomes a known mistake, and the next student reads the comment", async ({
  page,
  browser,
}) => {
  const { instructor, courseId, itemId } = await newCourse({ problem });
  const answer = { regex: "Σ*01Σ*" };
  await submit(await enrol(courseId), itemId, { answer, receivedAt: new Date() });
  const item = `/courses/${courseId}/items/${itemId}`;

  await signIn(page, instructor);
  await open(page, `${item}/insight`);
  await page.getByRole("button", { name: "Add as known mistake" }).click();
  await page.getByLabel("Comment", { exact: true }).fill(COMMENT);
  await page.getByLabel("Score, in %").fill("25");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Save to the problem" }).click();
  await expect(page.getByText("A known mistake, which earns 25%")).toBeVisible();

  await page.getByRole("link", { name: /the problem$/ }).click();
  await expect(page.getByLabel("Comment on mistake 1")).toHaveValue(COMMENT);
  await interactive(page);
  await expect(page.getByLabel("Score for mistake 1 (%)")).toHaveValue("25");
  await expectAccessible(page);

  const next = await (await browser.newContext()).newPage();
  await signIn(next, await enrol(courseId));
  await open(next, item);
  expect(await next.content()).not.toContain("What may follow");
  await next
    .getByRole("region", { name: "Your answer" })
    .getByRole("textbox")
    .first()
    .fill("1*00*1(0+1)*");
  await pressSubmit(next);
  await expect(verdictOn(next)).toContainText("This is contains 01. What may follow?");
  await expect(verdictOn(next)).toContainText("2.5");
});
