import { expect, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { getSimilar } from "@/lib/server/grades/copies/get-similar";
import { setNamesHidden } from "@/lib/server/work/marking/hidden-names";
import { BY_HAND, disguised, TWO_CONDITIONS, TWO_CONDITIONS_PROBLEM } from "@/tests/support/copies";
import { enrol, newCourse } from "@/tests/support/course";
import { groupCourse } from "@/tests/support/groups";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { submit } from "@/lib/server/work/submissions/submit";
import { kindNamed } from "@/lib/exercises/registry";
import { siteContext } from "@/lib/exercises/grade";

const ORIGINAL = { machine: BY_HAND };
const COPY = { machine: disguised(BY_HAND) };

async function pairsIn({ instructor, courseId, itemId }) {
  return (await getSimilar(instructor, courseId, itemId, { waitMs: 60_000 })).found.pairs;
}

const namesIn = (pairs) => pairs.map(({ sides }) => sides.map(({ names }) => names.join("+")));

test("staff see a renamed and moved copy beside its source, and nothing changes", async () => {
  const course = await groupCourse({
    assignment: { groupSize: null },
    problem: TWO_CONDITIONS_PROBLEM,
  });
  const { instructor, courseId, itemId, assignmentId, send } = course;
  const [ada, bo, cy, di] = course.students;
  const sentAt = new Date();
  await send(ada, ORIGINAL, sentAt);
  for (const who of [cy, di]) await send(who, { machine: TWO_CONDITIONS });
  await send(await enrol(courseId, "ta"), ORIGINAL);
  expect(await pairsIn(course)).toEqual([]);

  await send(bo, COPY);
  const stored = () => Promise.all([db().result.findMany(), db().auditEntry.count()]);
  const before = await stored();
  const pairs = await pairsIn(course);
  expect(namesIn(pairs)).toEqual([["Ada", "Bo"]]);
  expect(pairs[0].reasons).toMatchObject([{ sort: "position", others: 0 }]);
  expect(pairs[0].sides[0].attempts).toMatchObject([
    { number: 1, receivedAt: sentAt.toISOString() },
  ]);
  expect(pairs[0].sides[1].shown.answer).toEqual(COPY);
  expect(await stored()).toEqual(before);

  await setNamesHidden(instructor, courseId, assignmentId, true);
  expect(JSON.stringify(await pairsIn(course))).not.toMatch(/Ada|"Bo"/);
  await expect(getSimilar(ada, courseId, itemId)).rejects.toMatchObject({ name: "ServiceError" });
});

test("a weak likeness is listed when another problem of the assignment backs it", async () => {
  const course = await groupCourse({ assignment: { groupSize: null } });
  const { instructor, courseId, assignmentId } = course;
  const [ada, bo, cy] = course.students;
  for (const who of [ada, bo]) await course.send(who, "1+00*1");
  await course.send(cy, "0*1");
  expect(await pairsIn(course)).toEqual([]);

  const { id } = await createProblem(instructor, courseId, assignmentId, TWO_CONDITIONS_PROBLEM);
  const wrong = { ...BY_HAND, accept: ["q1"] };
  for (const who of [ada, bo])
    for (const machine of [wrong, BY_HAND])
      await submit(who, id, { answer: { machine }, receivedAt: new Date() });
  const pairs = await pairsIn(course);
  expect(namesIn(pairs)).toEqual([["Ada", "Bo"]]);
  expect(pairs[0]).toMatchObject({
    reasons: [{ sort: "typing" }, { sort: "build", others: 0 }],
    needsOthers: true,
    alsoOn: [{ id, title: "Two conditions", page: 1 }],
  });
  expect(await pairsIn({ ...course, itemId: id })).toMatchObject([
    { needsOthers: false, alsoOn: [{ id: course.itemId }] },
  ]);
});

test("partners are no pair, even once they have parted, but two groups are", async () => {
  const course = await groupCourse({ problem: TWO_CONDITIONS_PROBLEM });
  const [ada, bo] = course.students;
  await course.move("One", [ada, bo]);
  await course.send(ada, ORIGINAL);
  await course.move("Two", [bo]);
  await course.send(bo, COPY);
  expect(await pairsIn(course)).toEqual([]);

  const other = await groupCourse({ problem: TWO_CONDITIONS_PROBLEM });
  await other.move("One", other.students.slice(0, 2));
  await other.move("Two", other.students.slice(2));
  await other.send(other.students[0], ORIGINAL);
  await other.send(other.students[2], COPY);
  expect(namesIn(await pairsIn(other))).toEqual([["Ada+Bo", "Cy+Di"]]);
});

test("an answer that solves another student's variant is shown", async () => {
  const spec = { variants: { states: 5, subsets: [7, 9] } };
  const course = await newCourse({
    problem: { title: "Table", kind: "subset-table", spec, points: 5 },
  });
  const { courseId, itemId, student } = course;
  const other = await enrol(courseId, "student", { name: "Bo" });
  for (const who of [student, other]) await getItem(who, itemId);
  const variant = await db().variant.findFirst({ where: { memberId: student.memberId } });
  const { answer } = kindNamed("subset-table").solve(variant.spec, siteContext());
  for (const who of [student, other]) await submit(who, itemId, { answer, receivedAt: new Date() });

  const pairs = await pairsIn(course);
  expect(namesIn(pairs)).toEqual([["Bo", "Sample student"]]);
  expect(pairs[0].reasons[0].sort).toBe("variant");
});
