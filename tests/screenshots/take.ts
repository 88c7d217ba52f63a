// `npm run screenshots` retakes the manual's pictures, from the demo course of a fresh site.
import { db } from "@/lib/server/base/db";
import { SAMPLE_ANSWERS } from "@/lib/server/site/demo/sample-answers";
import { pressSubmit, typeMachine, verdictOn } from "../e2e/support/answers";
import { expect, open, signIn, test } from "../e2e/support/test";

const COURSE = "/courses/demo";

async function take(page, name) {
  await page.evaluate(() => document.fonts.ready);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

async function assignmentWith(slug) {
  const { assignmentId } = await db().item.findUniqueOrThrow({ where: { id: `demo-${slug}` } });
  return `${COURSE}/assignments/${assignmentId}`;
}

const INSTRUCTORS_PAGES = {
  course: () => COURSE,
  people: () => `${COURSE}/people`,
  "new-problem": () => `${COURSE}/problems/new`,
  assignment: () => assignmentWith("contains-aab"),
  quiz: async () => `${await assignmentWith("exactly-two-ones")}/progress`,
  gradebook: () => `${COURSE}/gradebook`,
  insight: () => `${COURSE}/items/demo-ends-with-01/insight`,
  marking: () => `${COURSE}/submissions/demo-student-9-equal-counts-proof-1`,
  disputes: () => `${COURSE}/submissions/disputes`,
};

test("the instructor's pages", async ({ page, site }) => {
  await signIn(page, site.instructor);
  for (const [name, address] of Object.entries(INSTRUCTORS_PAGES)) {
    await open(page, await address());
    await expect(page.getByRole("heading", { level: 1 })).not.toContainText(/not found/i);
    await take(page, name);
  }
});

test("a student's wrong answer", async ({ page, site }) => {
  await page.setViewportSize({ width: 1360, height: 860 });
  await signIn(page, site.student);
  await open(page, `${COURSE}/items/demo-ends-with-01`);
  await typeMachine(page, SAMPLE_ANSWERS["ends-with-01"].s.machine);
  await page.getByRole("tab", { name: "Diagram" }).click();
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText("should reject");
  await take(page, "exercise");
});
