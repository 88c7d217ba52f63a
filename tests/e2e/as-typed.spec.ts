import { db } from "@/lib/server/base/db";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { newCourse } from "@/tests/support/course";
import { pressSubmit, verdictOn } from "./support/answers";
import { expect, expectAccessible, open, signIn, test } from "./support/test";

const field = (page, name) => page.getByLabel(name, { exact: true });
const region = (page, name) => page.getByRole("region", { name, exact: true });

const PROBLEM = {
  title: "Ends with yx",
  statement: String.raw`Not x*yx*y, but *every* word \(wyx\).`,
  kind: "construct",
  spec: { preset: "describe", answer: "regex", key: { regex: "(x+y)*yx" } },
  points: 5,
};

test("a pasted expression is read, doubts come before the attempt, and stars stay", async ({
  page,
}) => {
  const { student, instructor, courseId, itemPath } = await newCourse({ problem: PROBLEM });
  await signIn(page, instructor);
  await open(page, `/courses/${courseId}/settings`);
  await field(page, "Textbook").selectOption("Sipser");
  await page.getByText("Change the notation").click();
  await expect(field(page, "Union is shown as")).toHaveValue("∪");
  await page.getByRole("button", { name: "Save", exact: true }).first().click();
  await expect(page.getByText("Saved.")).toBeVisible();

  await signIn(page, student);
  await open(page, itemPath);
  await expect(page.getByText("Not x*yx*y, but every word")).toBeVisible();
  await expect(page.locator("main .katex")).toHaveCount(1);
  await expect(page.getByText("Write ∪ for union")).toBeVisible();
  const answer = field(page, "Your regular expression");
  await answer.fill("(x|y)+yx");
  await expect(answer).toHaveAccessibleDescription(/"\+" is read as union.*write \^\+/);
  await answer.fill(String.raw`2. $\left(𝑥 \cup y\right)^* yx$`);
  await expect(answer).toHaveAccessibleDescription(/"2\." is read as the number of the question/);
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText("Correct");

  const { id } = await db().submission.findFirst({ where: { memberId: student.memberId } });
  const comment = String.raw`Compare x*y*, which is \(x^*y^*\).`;
  await markSubmission(instructor, courseId, id, { percent: 100, comment });
  await open(page, itemPath);
  await page.getByRole("button", { name: "View attempt 1" }).click();
  await expect(region(page, "Attempt 1").locator(".katex")).toHaveCount(1);
  await expect(region(page, "Attempt 1")).toContainText("Compare x*y*, which is");
  await expectAccessible(page);
});

test("an author is warned of a stray symbol, and of what cannot be shown", async ({ page }) => {
  const { instructor, courseId, assignmentId } = await newCourse();
  await signIn(page, instructor);
  await open(page, `/courses/${courseId}/assignments/${assignmentId}`);
  await page.getByRole("link", { name: "New problem", exact: true }).click();
  await page
    .getByRole("link", { name: "DFA, NFA or expression for a language", exact: true })
    .click();
  await field(page, "Statement").fill(String.raw`Ends with 01. ![the DFA](dfa.png) $\nosuch$`);
  await field(page, "The key").fill("(0 U 1)*01");
  const checks = region(page, "Checks");
  await expect(checks).toContainText(/picture the DFA cannot be shown/);
  await expect(checks).toContainText(/formula \\nosuch cannot be shown/);
  await expect(checks).toContainText(/"U" is read as a symbol/);
  await expectAccessible(page);
});
