// What follows a change that reaches students with no regrade.
import { expect, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";
import { regradeJob } from "@/lib/server/grades/regrade/regrade-job";
import { previewRegrade } from "@/lib/server/grades/regrade/regrade-steps";
import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { inThread } from "@/lib/server/base/threads";
import { openItem } from "@/lib/server/work/exercise/open-item";
import { getMarkingGuide } from "@/lib/server/work/marking/marking-guide";
import { submit } from "@/lib/server/work/submissions/submit";
import { newCourse, RIGHT } from "@/tests/support/course";
import { pileOf } from "@/tests/support/marking";
import { PROOF } from "@/tests/support/proof";

async function revise({ instructor, courseId, itemId }, content) {
  const { problemId, newestRevision: basedOn } = await getRegrade(instructor, { courseId, itemId });
  return reviseProblem(instructor, courseId, problemId, { ...content, basedOn });
}

test("markers see a corrected model answer beside the work that is already in", async () => {
  const pile = await pileOf(["Ada"]);
  const spec = { ...PROOF.spec, modelAnswer: "By induction." };
  expect(await revise(pile, { ...PROOF, spec })).toMatchObject({ moved: 1 });
  expect(await getMarkingGuide(pile.instructor, pile.courseId, pile.ids[0])).toEqual(spec);
});

test("moving a machine's states makes no variant another one to a later regrade", async () => {
  const problem = (y) => {
    const states = RIGHT.machine.states.map((name, at) => ({ name, x: at * 160, y }));
    const given = { machine: { ...RIGHT.machine, layout: { states } } };
    const claims = ["01 ∈ L(M)", "10 ∈ L(M)", "001 ∈ L(M)", "11 ∈ L(M)"];
    return {
      title: "Claims",
      kind: "claims",
      spec: { given, claims, variants: { pick: 2 } },
      points: 10,
    };
  };
  const course = await newCourse({ problem: problem(0) });
  const { instructor, student, courseId, itemId } = course;
  const { notation } = (await openItem(student, itemId)).item;
  const { spec } = await db().variant.findFirstOrThrow({ where: { itemId } });
  const { answer } = await inThread("quick", "solve", { kind: "claims", spec, notation });
  await submit(student, itemId, { answer, receivedAt: new Date() });
  expect(await revise(course, problem(80))).toMatchObject({ moved: 1 });
  const target = { courseId, itemId };
  await previewRegrade(instructor, target);
  await regradeJob({ id: (await getRegrade(instructor, target)).latest.id });
  expect((await getRegrade(instructor, target)).latest).toMatchObject({
    graded: 1,
    otherVariants: 0,
  });
});
