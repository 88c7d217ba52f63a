import { newCourse } from "@/tests/support/course";
import { expect, expectAccessible, open, signIn, test } from "./support/test";

test("an author chooses a book's construction, and students are told to follow it", async ({
  page,
}) => {
  const { instructor, courseId, assignmentId } = await newCourse({
    assignment: { isPractice: true },
  });
  await signIn(page, instructor);
  await open(page, `/courses/${courseId}/assignments/${assignmentId}`);
  await page.getByRole("link", { name: "New problem", exact: true }).click();
  await page.getByRole("link", { name: "Expression to machine", exact: true }).click();
  await page.getByLabel("Construction to follow").selectOption("sipser");
  await expect(page.getByRole("region", { name: "Checks" })).toContainText("All passed");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Try it as a student", exact: true }).click();
  await expect(page.getByText(/Follow Sipser's construction exactly/).first()).toBeAttached();
});
