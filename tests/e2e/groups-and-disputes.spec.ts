import { groupCourse } from "@/tests/support/groups";
import { pileOf } from "@/tests/support/marking";
import { PROOF } from "@/tests/support/proof";
import { pressSubmit } from "./support/answers";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function pageOf(browser, person, path) {
  const page = await browser.newPage();
  await signIn(page, person);
  await open(page, path);
  return page;
}

test("a student disputes a mark, and is told of the reply and the new mark", async ({
  browser,
}) => {
  const pile = await pileOf(["Ada"], { disputeDays: 7 });
  const home = `/courses/${pile.courseId}`;
  await pile.mark(0, { earned: [1, 1] });
  const student = await pageOf(browser, pile.students[0], pile.itemPath);
  await press(student, "View attempt 1");
  await press(student, "Ask about this mark");
  await student
    .getByLabel("What should the staff look at again?")
    .fill("Line 2 adds the dead state.");
  await press(student, "Send to the staff");
  await expect(student.getByText("You asked")).toBeVisible();

  const staff = await pageOf(browser, pile.instructor, home);
  await staff.getByRole("link", { name: "1 dispute" }).click();
  await expect(staff.getByRole("heading", { name: "Disputes" })).toBeVisible();
  await staff.getByRole("link", { name: /Ada: Complements/ }).click();
  const dispute = staff.getByRole("region", { name: "Dispute" });
  await expect(dispute).toContainText("Line 2 adds the dead state.");
  await interactive(staff);
  await dispute.getByLabel("Reply").fill("So it does.");
  await staff.getByLabel("Out of 3").fill("3");
  await press(staff, "Save the mark");
  await expect(staff.getByText("The mark is saved.")).toBeVisible();
  await expectAccessible(staff);
  await press(staff, "Send the reply");
  await expect(dispute).toContainText("Answered");

  await open(student, home);
  const news = student.getByRole("region", { name: "New for you" });
  await expect(news).toContainText(
    "The staff changed your mark for “Complements” from 4 to 8 of 8",
  );
  await news.getByRole("link", { name: /The staff replied/ }).click();
  await expect(student.getByRole("list", { name: "Messages" })).toContainText("So it does.");
  await expectAccessible(student);
  await open(student, home);
  await press(student, "Mark as read");
  await expect(news).toBeHidden();
});

test("a group forms, and one hand-in counts for all of it", async ({ browser }) => {
  const course = await groupCourse({
    problem: PROOF,
    assignment: { groupSize: null, maxAttempts: 2 },
  });
  const [ada, bo, cy] = course.students;
  const path = `/courses/${course.courseId}/assignments/${course.assignmentId}`;
  const staff = await pageOf(browser, course.instructor, `${path}/settings`);
  await staff.getByLabel("Students in a group, at most").fill("3");
  await staff.getByLabel("Groups are made by").selectOption("The students");
  await press(staff, "Save");
  await expect(staff.getByRole("link", { name: "Groups" })).toBeVisible();

  const one = await pageOf(browser, ada, path);
  await press(one, "Start a group");
  const code = await one
    .getByRole("region", { name: /Your group/ })
    .locator("code")
    .textContent();
  const two = await pageOf(browser, bo, path);
  await press(two, "Join a group");
  await two.getByLabel("The group's code").fill(code);
  await press(two, "Join");
  await expect(two.getByRole("region", { name: "Your group: Group 1" })).toContainText(
    "Ada and Bo",
  );

  await open(one, course.itemPath);
  await one
    .getByRole("region", { name: "Your answer" })
    .getByRole("textbox")
    .fill("Swap the states.");
  await pressSubmit(one);
  await expect(one.getByRole("region", { name: "Attempts" })).toContainText("Attempt 1");
  await open(two, course.itemPath);
  await expect(two.getByRole("region", { name: "Attempts" })).toContainText("by Ada");
  await expect(two.getByText(/For your whole group. 1 attempt left/)).toBeVisible();
  const argument = two.getByRole("textbox", { name: "Your argument" });
  await press(two, "Continue from it");
  await expect(argument).toHaveValue("Swap the states.");
  await argument.fill("Complete the DFA first.");
  await press(two, "View attempt 1");
  await press(two, "Restore to the editor");
  await expect(argument).toHaveValue("Swap the states.");
  await press(two, "Bring my draft back");
  await expect(argument).toHaveValue("Complete the DFA first.");

  await open(staff, `${path}/groups`);
  await press(staff, "Import a file");
  const buffer = Buffer.from(`Email,Group\n${cy.email},Group 1\n`);
  await staff
    .getByLabel(/CSV or XLSX/)
    .setInputFiles({ name: "groups.csv", mimeType: "text/csv", buffer });
  await press(staff, "Import the groups");
  const row = staff.getByRole("row", { name: /^Cy/ });
  await expect(row).toContainText("1 before joining");
  await row.getByRole("checkbox").check();
  await expectAccessible(staff);
  await press(staff, "Move 1 student");
  await staff.getByRole("dialog").getByLabel("Group", { exact: true }).fill("Group 1");
  await staff.getByLabel(/earlier hand-ins/).check();
  await press(staff, "Move");
  await expect(row).not.toContainText("before joining");
  expect((await course.standing(cy)).attempts).toMatchObject([{ sentBy: "Ada" }]);
});
