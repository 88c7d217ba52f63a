import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { db } from "@/lib/server/base/db";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";
import { previewRegrade } from "@/lib/server/grades/regrade/regrade-steps";
import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { newAccount, RIGHT } from "@/tests/support/course";
import { somebody } from "@/tests/support/lms/launch";
import { startLms } from "@/tests/support/lms/platform";
import { pressSubmit, typeMachine, verdictOn } from "./support/answers";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

const problem = (regex) => ({
  title: "Ends with 01",
  statement: "Words that end with 01.",
  kind: "construct",
  spec: { preset: "describe", alphabet: ["0", "1"], key: { regex } },
  points: 10,
});

async function press(page, name) {
  await interactive(page);
  await page.getByRole("button", { name, exact: true }).click();
}

async function register(page, lms) {
  await signIn(page, await newAccount({ isAdministrator: true }));
  await open(page, "/admin/lms");
  await press(page, "Register an LMS");
  await press(page, "Make the address");
  const address = await page.getByLabel("Address", { exact: true }).inputValue();
  await page.goto(`${lms.url}/install?address=${encodeURIComponent(address)}`);
  await expect(page.frameLocator("iframe").getByText("Statecraft is registered")).toBeVisible();
  await expect(page).toHaveTitle("org.imsglobal.lti.close");
  await open(page, "/admin/lms");
  await expect(page.getByText(lms.clientId)).toBeVisible();
}

/** Gives the page that Statecraft is in: from a frame, a window of its own. */
async function arrive(page, lms, visit, framed) {
  await page.goto(lms.pageOf(visit, framed), { waitUntil: "commit" });
  if (!framed) return page;
  const opening = page.waitForEvent("popup");
  await page.frameLocator("iframe").getByRole("link", { name: "Open Statecraft" }).click();
  return opening;
}

async function addHomework(context) {
  const where = { ltiCourses: { some: { contextId: context } } };
  const { id: courseId } = await db().course.findFirst({ where });
  const instructor = await db().account.findFirst({ where: { members: { some: { courseId } } } });
  const settings = { title: "Homework", published: true, dueAt: "2999-01-08T09:00" };
  const { id } = await saveAssignment(instructor, courseId, null, settings);
  const { id: itemId } = await createProblem(instructor, courseId, id, problem("(0+1)*1"));
  return { instructor, courseId, itemId };
}

// Canvas shows tools in frames here, and Moodle opens them in the whole window.
for (const [manner, framed] of [
  ["canvas", true],
  ["moodle", false],
]) {
  test(`from registration to a score and a regrade, in the manner of ${manner}`, async ({
    page,
    browser,
  }) => {
    const lms = await startLms(manner);
    // The pages are the same in both manners.
    const checkOnce = (shown) => framed && expectAccessible(shown);
    const teacher = somebody({ name: "Grace Teacher", role: "instructor" });
    const ada = somebody({ studentId: "00412345" });
    lms.people.push(teacher, ada, somebody({ name: "Alan Absent", studentId: "7" }));
    const context = lms.clientId;
    await register(page, lms);
    await checkOnce(page);
    await page.context().clearCookies();

    const setUp = await arrive(page, lms, { person: teacher, context, several: !framed }, framed);
    await expect(setUp.getByRole("heading", { name: "Welcome, Grace Teacher" })).toBeVisible();
    await checkOnce(setUp);
    await press(setUp, "Continue with a new account");
    await expect(setUp.getByLabel("Title")).toHaveValue(`Automata ${context}`);
    await checkOnce(setUp);
    await setUp.getByLabel("Title").fill("Automata");
    await press(setUp, "Create the course");
    await expect(setUp.getByText("No assignments yet")).toBeVisible();
    const { instructor, courseId, itemId } = await addHomework(context);
    await setUp.reload();
    await setUp.getByLabel("Homework").check();
    await checkOnce(setUp);
    await setUp.getByRole("button", { name: "Add to the LMS" }).click({ noWaitAfter: true });
    const inLms = framed ? page.frameLocator("iframe") : page;
    await expect(inLms.getByText("Links added: 1")).toBeVisible();
    const [link] = lms.links;
    expect(link.lineItem).toMatchObject({ label: "Homework", scoreMaximum: 10 });

    await open(page, `/courses/${courseId}/people/import`);
    await checkOnce(page);
    await press(page, "Fetch the roster");
    await press(page, "Import the roster");
    await expect(page.getByText("Added 2 students")).toBeVisible();

    const campus = await browser.newPage();
    const student = await arrive(campus, lms, { person: ada, context, link }, framed);
    await expect(student.getByRole("heading", { name: "Homework" })).toBeVisible();
    await student.getByRole("link", { name: "Ends with 01" }).click();
    await interactive(student);
    await typeMachine(student, RIGHT.machine);
    await pressSubmit(student);
    await expect(verdictOn(student)).toBeVisible();
    const grade = () => link.grades.get(ada.sub);
    await expect.poll(() => grade()?.share).toBeLessThan(1);
    const submission = await db().submission.findFirst({
      where: { itemId },
      include: { member: true },
    });
    expect(submission.member.studentId).toBe("00412345");
    expect(await db().member.count({ where: { courseId } })).toBe(3);

    const target = { courseId, itemId };
    const { problemId, newestRevision: basedOn } = await getRegrade(instructor, target);
    await reviseProblem(instructor, courseId, problemId, { ...problem("(0+1)*01"), basedOn });
    await previewRegrade(instructor, target);
    await open(page, `/courses/${courseId}/items/${itemId}/regrade`);
    await press(page, "Apply the regrade");
    await expect.poll(() => grade().share).toBe(1);
    expect(grade()).toMatchObject({
      attempts: 1,
      submittedAt: submission.receivedAt.toISOString(),
    });
    expect(lms.stale).toEqual([]);

    await open(page, `/courses/${courseId}/gradebook`);
    await page.getByRole("link", { name: "Grades in the LMS" }).click();
    // The gradebook has a link of this name too.
    await page.waitForURL(/\/gradebook\/lms$/);
    await page.getByRole("link", { name: "Homework" }).click();
    await expect(page.getByRole("listitem").filter({ hasText: "10 of 10" })).toContainText("Sent");
    await checkOnce(page);

    await campus.context().clearCookies();
    lms.deployment = "<b>8";
    await arrive(campus, lms, { person: ada, context, link }, false);
    await expect(campus.getByText("The deployment “<b>8” is not registered")).toBeVisible();
    await checkOnce(campus);
    expect((await campus.request.get("/api/v1/courses")).status()).toBe(401);
    await campus.context().close();
    lms.stop();
  });
}
