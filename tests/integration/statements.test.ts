import { strToU8, unzipSync, zipSync } from "fflate";
import sharp from "sharp";
import { expect, test } from "vitest";
import { listItems } from "@/lib/server/assignments/assignment-items";
import { copyCourse } from "@/lib/server/assignments/copy-course";
import { importProblems } from "@/lib/server/assignments/import-problems";
import { db } from "@/lib/server/base/db";
import { getPicture } from "@/lib/server/courses/pictures/pictures";
import { addTextPictures, textPicture } from "@/lib/server/courses/pictures/text-pictures";
import { getAssignment } from "@/lib/server/grades/gradebook/list-assignments";
import { exportProblems } from "@/lib/server/problems/export-problems";
import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { getTextPicture } from "@/lib/server/work/exercise/get-text-picture";
import { startQuiz } from "@/lib/server/work/quizzes/sittings";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, enrol, newCourse, ONE_SLIP } from "@/tests/support/course";
import { sheet } from "@/tests/support/pictures";

const HIDDEN = { code: "not-found" };

async function desk({ problem = CONVERSION, assignment } = {}) {
  const course = await newCourse({ problem, assignment });
  const { instructor, courseId, assignmentId } = course;
  const [{ problemId }] = await listItems(instructor, courseId, assignmentId);
  let basedOn = 1;
  return {
    ...course,
    problemId,
    revise: (changes) =>
      reviseProblem(instructor, courseId, problemId, {
        ...problem,
        ...changes,
        basedOn: basedOn++,
      }),
    upload: async (width = 80) =>
      (await addTextPictures(instructor, courseId, [await sheet(width).png().toBuffer()]))[0],
    take: (bytes) =>
      importProblems(instructor, courseId, { name: "a", read: async () => Buffer.from(bytes) }),
  };
}

test("a new wording reaches students on saving, and costs them no attempt", async () => {
  const { student, itemId, revise } = await desk();
  const send = () => submit(student, itemId, { answer: ONE_SLIP, receivedAt: new Date() });
  await send();
  const results = () => db().result.findMany({ where: { submission: { itemId } } });
  const [before, marks] = [await getItem(student, itemId), await results()];

  const [{ machine }] = CONVERSION.spec.given;
  const states = Object.fromEntries(machine.states.map((name, at) => [name, { x: 99 * at, y: 7 }]));
  const spec = { ...CONVERSION.spec, given: [{ machine: { ...machine, layout: { states } } }] };
  expect(await revise({ statement: "No typo.", spec })).toMatchObject({ moved: 1, held: [] });
  const { fingerprint } = before;
  expect(await getItem(student, itemId)).toMatchObject({ statement: "No typo.", fingerprint });
  await send();
  expect(await results()).toEqual(marks);

  const stricter = { ...spec, given: [{ machine: { ...machine, accept: machine.start } }] };
  for (const statement of ["Another key.", "And a typo, on top of it."]) {
    expect(await revise({ statement, spec: stricter })).toMatchObject({ held: [{ itemId }] });
  }
  expect((await getItem(student, itemId)).statement).toBe("No typo.");
});

test("a new wording leaves each student their stored variant", async () => {
  const problem = {
    ...CONVERSION,
    spec: { preset: "convert", alphabet: ["0", "1"], variants: { states: 3 } },
  };
  const { student, itemId, revise } = await desk({ problem });
  const { view } = await getItem(student, itemId);
  await db().variant.updateMany({ where: { itemId }, data: { seed: 1 } });
  await submit(student, itemId, { answer: ONE_SLIP, receivedAt: new Date() });
  expect(await revise({ title: "Renamed" })).toMatchObject({ moved: 1 });
  expect(await getItem(student, itemId)).toMatchObject({ title: "Renamed", view });
  expect(await db().variant.count({ where: { itemId } })).toBe(1);
});

test("a picture is seen only with its text: instructions before a quiz, statements in it", async () => {
  const assignment = { isQuiz: true, closesAt: "2999-01-01T12:00" };
  const quiz = await desk({ assignment });
  const { instructor, student, courseId, assignmentId, upload } = quiz;
  const [secret, open] = [await upload(80), await upload(60)];
  await expect(getTextPicture(student, open)).rejects.toMatchObject(HIDDEN);
  await quiz.revise({ statement: `![A tree](pictures/${secret})` });
  const instructions = `No notes.\r\n![A map](pictures/${open})`;
  await quiz.changeAssignment({ instructions });

  expect(await getAssignment(student, courseId, assignmentId)).toMatchObject({
    instructions: instructions.replace("\r", ""),
    items: [],
  });
  expect((await getTextPicture(student, open)).type).toBe("image/png");
  expect((await getTextPicture(instructor, secret)).type).toBe("image/png");
  await expect(getTextPicture(student, secret)).rejects.toMatchObject(HIDDEN);
  const { id } = await db().picture.findFirst({ where: { courseId, name: secret } });
  await expect(getPicture(student, id)).rejects.toMatchObject(HIDDEN);

  await startQuiz(student, courseId, assignmentId);
  expect((await getTextPicture(student, secret)).type).toBe("image/png");
  for (const other of [await enrol(courseId), (await newCourse()).instructor]) {
    await expect(getTextPicture(other, secret)).rejects.toMatchObject(HIDDEN);
  }
  await quiz.changeAssignment({ instructions, published: false });
  for (const name of [open, secret]) {
    await expect(getTextPicture(student, name)).rejects.toMatchObject(HIDDEN);
  }
  await expect(addTextPictures(student, courseId, [])).rejects.toMatchObject({ code: "forbidden" });
});

test("pictures travel with a copy of the course, and with an export", async () => {
  const { instructor, courseId, problemId, upload, revise, changeAssignment } = await desk();
  const [name, map] = [await upload(80), await upload(60)];
  await revise({ statement: `![A tree](pictures/${name})` });
  await changeAssignment({ instructions: `![A map](pictures/${map})` });
  const copy = await copyCourse(instructor, courseId, { title: "Next term" });
  for (const one of [name, map]) {
    expect((await textPicture(copy.id, one)).bytes).toEqual(
      (await textPicture(courseId, one)).bytes,
    );
  }

  const { bytes } = await exportProblems(instructor, courseId, [problemId]);
  const files = unzipSync(bytes);
  const [yaml] = Object.keys(files).filter((file) => file.endsWith(".yaml"));
  const other = await desk();
  const warned = async (file) =>
    (await other.take(file))[0].warnings?.map(({ message }) => message);
  expect(await warned(files[yaml])).toEqual([expect.stringContaining("Import the whole ZIP")]);
  const broken = zipSync({ ...files, [`pictures/${name}`]: strToU8("<svg/>") });
  expect(await warned(broken)).toEqual([expect.stringContaining("not a PDF or a picture")]);
  expect(await warned(bytes)).toBeUndefined();
  const arrived = await getTextPicture(other.instructor, name);
  expect(await sharp(arrived.bytes).metadata()).toMatchObject({ width: 80, height: 40 });
  expect(await db().problem.count({ where: { courseId: other.courseId } })).toBe(2);
});

test("an import gives the warnings of check", async () => {
  const file =
    "format: 1\ntitle: New\nstatement: $\\nosuch$\nkind: construct\npreset: describe\nkey:\n  regex: 0*\n";
  const [{ status, warnings }] = await (await desk()).take(file);
  expect(status).toBe("added");
  expect(warnings).toContainEqual({ line: 3, message: expect.stringContaining("cannot be shown") });
});
