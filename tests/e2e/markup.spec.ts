import { readFile } from "node:fs/promises";
import { db } from "@/lib/server/base/db";
import { setJoinLink } from "@/lib/server/courses/people/join-link";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { CONVERSION, enrol, newCourse } from "@/tests/support/course";
import { listed } from "@/tests/support/people";
import { pressSubmit, verdictOn } from "./support/answers";
import { expect, interactive, open, signIn, test } from "./support/test";

/** Breaks out of an attribute, a title and a script, if anything lets it. */
const markup = (word) => `"'></title></script><img data-planted src=x onerror=alert(1)>${word}`;
const escaped = (text) => text.replace(/["'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const STATEMENT = String.raw`Read ${markup("statement")} and [this](javascript:alert(1)).

![picture](/picture.png) $\href{javascript:alert(1)}{x} \htmlData{planted=1}{y}$`;

const JFLAP = `<structure><type>fa</type><automaton>
  <state id="0" name="${escaped(markup("state"))}"><initial/><final/></state>
  <transition><from>0</from><to>0</to><read>0</read></transition>
</automaton></structure>`;

const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function expectAsText(page, ...words) {
  for (const word of words) await expect(page.locator("body")).toContainText(markup(word));
  const planted = page.locator("[data-planted], img, [href^='javascript:']");
  await expect(planted, page.url()).toHaveCount(0);
}

async function expectOn(page, pages) {
  for (const [path, ...words] of pages) {
    await open(page, path);
    await expectAsText(page, ...words);
  }
}

test("markup in names, state labels, statements and files stays text", async ({ page }) => {
  const course = await newCourse({
    course: { title: markup("course") },
    assignment: { title: markup("assignment"), feedbackLevel: "repair" },
    problem: { ...CONVERSION, title: markup("problem"), statement: STATEMENT },
  });
  const { instructor, courseId, assignmentId, itemPath } = course;
  const base = `/courses/${courseId}`;
  const student = await enrol(courseId, "student", { name: markup("name") });
  await db().account.update({ where: { id: student.id }, data: { name: markup("account") } });

  await signIn(page, student);
  await expectOn(page, [[itemPath, "problem", "statement"]]);
  const editor = page.getByRole("region", { name: "Your DFA" });
  const chooser = page.waitForEvent("filechooser");
  await editor.getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("menuitem", { name: "Open a file…" }).click();
  await (await chooser).setFiles(file("<img data-planted>.jff", JFLAP));
  await expect(editor.getByText("Opened <img data-planted>.jff")).toBeVisible();
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText("should reject");
  await expectAsText(page, "state");

  const download = page.waitForEvent("download");
  await editor.getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("menuitem", { name: /SVG/ }).click();
  expect(await readFile(await (await download).path(), "utf8")).not.toContain("<img");

  const { id } = await db().submission.findFirst({ where: { memberId: student.memberId } });
  await markSubmission(instructor, courseId, id, { percent: 50, comment: markup("comment") });
  await open(page, itemPath);
  await page
    .getByRole("region", { name: "Attempts" })
    .getByRole("button", { name: /View/ })
    .click();
  await expectAsText(page, "comment");
  await expectOn(page, [
    ["/courses", "course"],
    [base, "assignment"],
    [`${base}/assignments/${assignmentId}`, "assignment", "problem"],
    [await setJoinLink(instructor, courseId, true), "course", "account"],
    [`/link/${(await listed(course, { name: markup("listed") })).token}`, "course", "listed"],
  ]);

  await signIn(page, instructor);
  await expectOn(page, [
    [`${base}/people`, "name", "listed"],
    [`${base}/gradebook`, "name", "assignment"],
    [`${base}/gradebook/students/${student.memberId}/${assignmentId}`, "name", "problem"],
    [`${base}/gradebook/history`, "name", "assignment"],
    [`${base}/submissions`, "name", "problem"],
    [`${base}/submissions/${id}`, "name", "state", "statement"],
    [`${itemPath}/insight`, "problem"],
    [`${base}/problems/import`],
  ]);

  const yaml = (title, kind) =>
    `format: 1\nstatement: Zeros\ntitle: ${JSON.stringify(title)}\nkind: ${kind}\npreset: describe\nkey:\n  regex: 0*\n`;
  await page
    .getByLabel("Problem files")
    .setInputFiles([
      file("good.yaml", yaml(markup("imported"), "construct")),
      file("<img data-planted>.yaml", yaml("Bad", "<img data-planted>")),
    ]);
  await expect(page.getByText("<img data-planted>.yaml, line 4")).toBeVisible();
  await expectAsText(page, "imported");
  await expectOn(page, [[`${base}/problems`, "problem", "imported"]]);
  await page.getByRole("link", { name: markup("problem"), exact: true }).click();
  await interactive(page);
  await expectAsText(page, "statement");
});

test("markup that did get into a page would not run, and would fail its test", async ({
  page,
  pageFaults,
}) => {
  await open(page, "/sign-in");
  await page.evaluate(() =>
    document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="self.ran = true">'),
  );
  await expect.poll(() => pageFaults.splice(0).join()).toContain("script-src-attr forbids inline");
  expect(await page.evaluate(() => self.ran)).toBeUndefined();
});
