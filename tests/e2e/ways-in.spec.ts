import { db } from "@/lib/server/base/db";
import { newAccount } from "@/tests/support/course";
import { emptyCourse, joined, listed, newAddress, placeOf } from "@/tests/support/people";
import { expect, expectAccessible, open, signIn, test } from "./support/test";

test("staff see what became of mails, merge those who joined twice, and move a place", async ({
  page,
  browser,
}) => {
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const region = (name) => page.getByRole("region", { name });
  const [course, email, lost] = [await emptyCourse(), newAddress(), newAddress()];
  await listed(course, { name: "Ada Quill", email });
  const { id: memberId } = await listed(course, { name: "Bo Lost", email: lost });
  await db().personalLink.updateMany({
    where: { memberId },
    data: { email: lost, mailError: "The mail server said: 550 No such mailbox" },
  });
  const first = await joined(course, email);
  await signIn(page, course.instructor);
  await open(page, `/courses/${course.courseId}/people`);
  await expect(region("Join link")).toContainText(
    "2 students on the roster have not signed in yet",
  );
  await expect(region("Personal links")).toContainText("0 sent, 0 waiting, 1 failed");
  await expect(page.getByRole("listitem").filter({ hasText: "Bo Lost" })).toContainText("550 No");
  await expect(page.getByRole("checkbox", { name: /^Joiner.* is Ada Quill/ })).toBeChecked();
  await expectAccessible(page);

  await press("Merge the ticked students");
  await expect(page.getByText("Merged 1 student.")).toBeVisible();
  const place = await placeOf(course.courseId, first);
  expect(place.name).toBe("Ada Quill");

  await press("Actions for Ada Quill");
  await page.getByRole("menuitem", { name: "Move to another account" }).click();
  await expectAccessible(page);
  await press("Move to another account");
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  const [second, student] = [await newAccount(), await browser.newPage()];
  await signIn(student, second);
  await open(student, link);
  await student.getByRole("button", { name: /^Join/ }).click();
  await student.waitForURL(/\/courses/);
  expect(await placeOf(course.courseId, second)).toMatchObject({ id: place.id });
  expect(await placeOf(course.courseId, first)).toBeNull();
});
