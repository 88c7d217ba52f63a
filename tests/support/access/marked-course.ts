import { createToken, listTokens } from "@/lib/server/accounts/api-tokens";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { excuseAssignment } from "@/lib/server/grades/gradebook/excuses";
import { saveExtension } from "@/lib/server/assignments/extensions";
import { saveProblemDraft } from "@/lib/server/problems/problem-drafts";
import { db } from "@/lib/server/base/db";
import { saveDraft } from "@/lib/server/work/exercise/drafts";
import { setOverride } from "@/lib/server/grades/gradebook/overrides";
import { setJoinLink } from "@/lib/server/courses/people/join-link";
import { setDropped } from "@/lib/server/courses/people/members";
import { createCourse } from "@/lib/server/assignments/create-course";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { applyRegrade, previewRegrade } from "@/lib/server/grades/regrade/regrade-steps";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { respondTo } from "@/lib/server/work/marking/respond";
import { startQuiz } from "@/lib/server/work/quizzes/sittings";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, enrol } from "../course";
import { emptyCourse, listed, newAddress, tokenOf } from "../people";
import { plantPage } from "../pictures";
import { INSTRUCTOR, MEMBERS, NOBODY, OWNER, STAFF } from "./rows";
import { moveStudents } from "@/lib/server/assignments/groups/staff-groups";
import { askAboutMark } from "@/lib/server/work/disputes/write";
import { PROOF } from "../proof";

/** Each of these words is planted in the course, after its tag. Only these roles may read it. */
const READERS = {
  published: MEMBERS,
  unpublished: STAFF,
  unopened: STAFF,
  unstarted: STAFF,
  entry: STAFF,
  key: STAFF,
  model: STAFF,
  witness: STAFF,
  comment: STAFF,
  roster: STAFF,
  name: OWNER,
  work: OWNER,
  reason: OWNER,
  sketch: ["student"],
  joint: ["classmate", ...STAFF],
  asked: OWNER,
  label: ["student"],
  draft: INSTRUCTOR,
};

export const LINEAGE = [{ writer: "tab", sequence: 1 }];

const FIXED = {
  helpTopic: "performance",
  manualPicture: "exercise.png",
  slug: "ends-with-01",
  csrf: "csrf",
  signOut: "signout",
  unused: "0".repeat(20),
};

const PRACTICE = {
  title: "Varied",
  kind: "construct",
  spec: {
    preset: "describe",
    alphabet: ["0", "1"],
    key: { regex: "{{w}}" },
    variants: { parameters: { w: ["0", "1"] } },
  },
  statement: "Only {{w}}.",
};

/** Accepts only `word`, which is thus the witness against an answer that accepts nothing. */
function oneWord(word, prefix) {
  const states = Array.from({ length: word.length + 1 }, (_, index) => prefix + index);
  const transitions = [...word].map((symbol, index) => [states[index], symbol, states[index + 1]]);
  const alphabet = [...new Set(word)].sort();
  return { alphabet, states, start: [states[0]], accept: [states.at(-1)], transitions };
}

async function addAssignments({ instructor, courseId }, tag) {
  const assignment = async (title, settings) =>
    (await saveAssignment(instructor, courseId, null, { title, published: true, ...settings })).id;
  const item = async (assignmentId, problem) =>
    (await createProblem(instructor, courseId, assignmentId, problem)).id;
  const titled = (word) => ({ ...CONVERSION, title: tag + word, statement: tag + word });
  const key = { machine: oneWord(`${tag}witness`, `${tag}key`) };
  const rubric = [{ title: "Idea", points: 1, details: `${tag}model` }];

  const homework = await assignment(`${tag}published`, {
    feedbackLevel: "verdict",
    maxAttempts: 5,
    disputeDays: 7,
  });
  const hidden = await assignment(`${tag}unpublished`, { published: false });
  const later = await assignment("Later", { opensAt: "2999-01-01T00:00" });
  const exam = await assignment("Exam", { feedbackLevel: "receipt", closesAt: "2999-01-01T00:00" });
  const asQuiz = { isQuiz: true, closesAt: "2999-01-01T00:00" };
  const quiz = await assignment("Quiz", { ...asQuiz, accessCode: `${tag}entry` });
  const startedQuiz = await assignment("Started", asQuiz);
  await item(startedQuiz, titled("published"));
  const written = { title: "Proof", kind: "written", spec: { rubric, modelAnswer: `${tag}model` } };
  const ids = {
    assignment: homework,
    hiddenAssignment: hidden,
    laterAssignment: later,
    exam,
    quiz,
    startedQuiz,
    quizItem: await item(quiz, titled("unstarted")),
    item: await item(homework, { ...titled("published"), spec: { preset: "describe", key } }),
    hiddenItem: await item(hidden, titled("unpublished")),
    laterItem: await item(later, titled("unopened")),
    examItem: await item(exam, written),
    practiceItem: await item(await assignment("Practice", { isPractice: true }), PRACTICE),
    spareProblem: await item(null, titled("unpublished")),
  };
  const { revision } = await db().item.findUnique({
    where: { id: ids.item },
    include: { revision: true },
  });
  const answer = (state) => ({ machine: { ...key.machine, ...oneState(state) } });
  return { ids: { ...ids, problem: revision.problemId }, answer };
}

const oneState = (state) => ({ states: [state], start: [state], accept: [], transitions: [] });

async function makeExceptions({ instructor, courseId }, memberId, ids, reason) {
  await saveExtension(instructor, courseId, ids.assignment, { memberId, extraAttempts: 1 });
  await setOverride(instructor, courseId, { memberId, itemId: ids.item }, { points: 1, reason });
  await excuseAssignment(instructor, courseId, { memberId, assignmentId: ids.exam }, { reason });
}

/** The classmate shares a hand-in with a group that they have since left. Another group has room. */
async function addGroupWork({ instructor, courseId }, tag, { classmate, joiner, place }) {
  const settings = { title: "Groups", published: true, groupSize: 3, groupsMadeBy: "students" };
  const { id: assignmentId } = await saveAssignment(instructor, courseId, null, settings);
  const { id: itemId } = await createProblem(instructor, courseId, assignmentId, PROOF);
  const move = (group, ...memberIds) =>
    moveStudents(instructor, { courseId, assignmentId }, { group, memberIds });
  await move("Full", classmate.memberId, joiner.memberId);
  const { report } = await submit(joiner, itemId, {
    answer: { text: `${tag}joint` },
    receivedAt: new Date(),
  });
  await move("", classmate.memberId);
  await move("Open", place.id);
  const { joinCode } = await db().group.findFirst({ where: { assignmentId, name: "Open" } });
  return {
    ids: { groupWork: assignmentId, groupSubmission: report.id },
    given: { groupCode: joinCode, groupsFile: `Email,Group\n${classmate.email},New\n` },
  };
}

async function startRegrade(instructor, target) {
  await previewRegrade(instructor, target);
  return (await db().regrade.findFirst({ where: { itemId: target.itemId } })).id;
}

/** A course in mid-term: its people, the ids that rows name, and the texts that must not leak. */
export async function markedCourse(tag) {
  const course = await emptyCourse();
  const { instructor, courseId } = course;
  const student = await enrol(courseId, "student", { name: `${tag}name`, section: "A" });
  const [classmate, dropped] = [await enrol(courseId), await enrol(courseId)];
  const ta = await enrol(courseId, "ta");
  const joiner = await enrol(courseId, "student", { joinedByLink: true });
  const place = await listed(course, { email: newAddress(), studentId: `${tag}roster` });
  const { ids, answer } = await addAssignments(course, tag);

  for (const one of [student, classmate]) await startQuiz(one, courseId, ids.startedQuiz);

  const send = async (author, itemId, given) =>
    (await submit(author, itemId, { answer: given, receivedAt: new Date() })).report.id;
  const submission = await send(student, ids.item, answer(`${tag}work`));
  const owner = { courseId, memberId: student.memberId, itemId: ids.examItem };
  const [page, unsent] = [await plantPage(owner), await plantPage(owner)];
  const examSubmission = await send(student, ids.examItem, { text: `${tag}work`, pages: [page] });
  const droppedSubmission = await send(dropped, ids.item, answer("gone"));
  const mark = { earned: [1], comment: `${tag}comment` };
  await markSubmission(ta, courseId, examSubmission, mark);
  await respondTo(ta, courseId, { submissionIds: [examSubmission], comment: mark.comment });
  const comment = await db().comment.findFirst({ where: { submissionId: examSubmission } });
  const { messages } = await askAboutMark(student, submission, { text: `${tag}asked` });
  const groupWork = await addGroupWork(course, tag, { classmate, joiner, place });
  await makeExceptions(course, student.memberId, ids, `${tag}reason`);
  await setDropped(instructor, courseId, dropped.memberId, true);
  await saveDraft(student, ids.item, { answer: answer(`${tag}sketch`), lineage: LINEAGE });
  const draft = `${tag}0123456789abcdef`;
  const work = { basedOn: 0, problem: { ...CONVERSION, title: `${tag}draft` } };
  await saveProblemDraft(instructor, courseId, draft, { answer: work, lineage: LINEAGE });

  const preview = await startRegrade(instructor, { courseId, itemId: ids.item });
  const regraded = { courseId, itemId: ids.laterItem };
  const regrade = await startRegrade(instructor, regraded);
  await applyRegrade(instructor, regraded, regrade, false);
  const apiSecret = await createToken(student, { label: `${tag}label` });
  const spare = await createCourse(instructor, { title: "Spare", timeZone: "UTC" });
  const code = tokenOf(await setJoinLink(instructor, courseId, true));

  return {
    people: { instructor, ta, student, classmate, dropped },
    ids: {
      ...{ ...ids, course: courseId, spareCourse: spare.id, draft, preview, regrade },
      ...{ submission, examSubmission, droppedSubmission, comment: comment.id },
      ...{ member: student.memberId, joined: joiner.memberId, listed: place.id },
      ...{ picture: page.id, unsentPicture: unsent.id },
      ...groupWork.ids,
      apiToken: (await listTokens(student))[0].id,
    },
    /** Whoever holds one of these may use it, so they are never mixed. */
    given: {
      ...FIXED,
      ...groupWork.given,
      question: messages[0].id,
      code,
      token: place.token,
      account: student.id,
      answer: answer("fresh"),
    },
    markers: [
      ...Object.entries(READERS).map(([word, readers]) => ({ text: tag + word, word, readers })),
      { text: code, word: "code", readers: STAFF },
      { text: apiSecret, readers: NOBODY },
      { text: student.passwordHash, readers: NOBODY },
    ],
  };
}
