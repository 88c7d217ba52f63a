import { BY_HAND, disguised, TWO_CONDITIONS, TWO_CONDITIONS_PROBLEM } from "@/tests/support/copies";
import { groupCourse } from "@/tests/support/groups";
import { expect, expectAccessible, open, signIn, test } from "./support/test";

test("staff go from Insight to a pair of similar answers", async ({ page }) => {
  const course = await groupCourse({
    assignment: { groupSize: null },
    problem: TWO_CONDITIONS_PROBLEM,
  });
  const [ada, bo, cy] = course.students;
  const wrong = { ...BY_HAND, accept: ["q0"] };
  const ago = (minutes) => new Date(Date.now() - minutes * 60_000);
  await course.send(ada, { machine: wrong }, ago(30));
  await course.send(bo, { machine: disguised(wrong) }, ago(26));
  await course.send(ada, { machine: BY_HAND }, ago(20));
  await course.send(bo, { machine: disguised(BY_HAND) }, ago(18));
  await course.send(cy, { machine: TWO_CONDITIONS });

  await signIn(page, course.instructor);
  await open(page, `${course.itemPath}/insight`);
  await page.getByRole("link", { name: "Similar answers" }).click();
  const pair = page.getByRole("region", { name: "Ada and Bo" });
  await expect(pair).toContainText("Sent 4 minutes apart", { timeout: 30_000 });
  await expect(pair.getByRole("list", { name: "Reasons" })).toContainText("same wrong answer");
  await expect(page.getByText("1 pair among the 3")).toBeVisible();
  await expectAccessible(page);
  await pair.getByRole("link", { name: "Attempt 2" }).first().click();
  await expect(page).toHaveURL(/submissions/);
});
