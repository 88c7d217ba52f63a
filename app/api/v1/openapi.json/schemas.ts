// What the API promises. Replies may hold more fields, which are the site's own and may change.
import * as z from "zod";
import { KIND_NAMES, kindNamed } from "@/lib/exercises/registry";
import { notationSchema } from "@/lib/server/base/stored-json";

const time = z.iso.datetime();
const text = z.string().nullable();

const defect = z.object({
  code: z.string(),
  message: z.string(),
  state: z.string().optional(),
  symbol: z.string().optional(),
  position: z.int().optional().describe("An offset in a regular expression."),
  cell: z.string().optional().describe("The field of the answer."),
});

const problemDetails = z.object({
  title: z.string(),
  status: z.int(),
  code: z.string().describe("Stable, such as `invalid`, `closed` or `no-attempts-left`."),
  detail: z.string(),
  problems: z.array(defect).optional(),
});

const grade = z.union([
  z.object({ status: z.enum(["none", "pending", "excused"]) }),
  z.object({ status: z.literal("graded"), points: z.number(), provisional: z.boolean() }),
]);

const course = z.object({
  id: z.string(),
  title: z.string(),
  timeZone: z.string(),
  notation: notationSchema,
  role: z.enum(["instructor", "ta", "student"]),
  archived: z.boolean(),
});

const marked = z.object({ id: z.string(), title: z.string(), outOf: z.number(), grade });

const assignment = marked.extend({
  instructions: z.string().describe("Markdown."),
  published: z.boolean(),
  isPractice: z.boolean(),
  opensAt: time.nullable(),
  dueAt: time.nullable().describe("The caller's own, with any extension."),
  closesAt: time.nullable(),
  latePercentPerDay: z.int(),
  maxAttempts: z.int().nullable(),
  groupSize: z
    .int()
    .nullable()
    .describe("Set for group work, where a submission counts for the whole group."),
  marksHeld: z.boolean().describe("The caller may not see their marks yet."),
  quiz: z
    .object({
      state: z.enum(["notStarted", "working", "finished"]),
      limitMinutes: z.int().nullable(),
    })
    .nullable()
    .describe("A student has no items of a quiz until they have started it on the site."),
  items: z.array(marked.extend({ kind: z.enum(KIND_NAMES) })),
});

const notes = z.array(z.object({ code: z.string(), message: z.string() })).optional();

const submission = z.object({
  id: z.string(),
  status: z.enum(["graded", "pending", "limit"]),
  correct: z.boolean().nullable().describe("Null until it is graded, and while marks are hidden."),
  score: z.number().min(0).max(1).nullable().describe("Before any late penalty."),
  feedback: z
    .object({
      summary: z.string().optional(),
      comment: z
        .string()
        .optional()
        .describe("Markdown: the instructor's words on a known mistake."),
      witness: z.string().optional().describe("A shortest word that the answer gets wrong."),
      shouldAccept: z.boolean().optional(),
      diagnosis: notes,
      repair: notes,
    })
    .describe("Cut to the assignment's feedback level."),
  number: z.int(),
  receivedAt: time,
  latePercent: z.number(),
  points: z.number().nullable(),
  outOf: z.number(),
  comment: text,
  markedByStaff: z.literal(true).optional().describe("The mark is a person's, not the grader's."),
  sentBy: z.string().optional().describe("Who else in the caller's group sent it."),
  tooLate: z
    .literal(true)
    .optional()
    .describe("They sent it after the assignment had closed for the caller, so it earns nothing."),
  replaced: z
    .literal(true)
    .optional()
    .describe("It will not be marked, since a later attempt counts."),
});

const item = z.object({
  id: z.string(),
  kind: z.enum(KIND_NAMES),
  title: z.string(),
  statement: z.string().describe("Markdown with maths."),
  view: z.looseObject({}).describe("What is given and asked, by kind. Never the key."),
  notation: notationSchema,
  fingerprint: z.string(),
  standing: z.object({
    latePercent: z.number().describe("What a submission received now would lose."),
    attemptsLeft: z.int().nullable(),
    grade,
    outOf: z.number(),
    attempts: z.array(submission),
  }),
});

const answers = KIND_NAMES.map((kind) =>
  kindNamed(kind).publicAnswerSchema.describe(`For the kind ${kind}.`),
);

const newSubmission = z.object({
  answer: z.union(answers).describe("Its shape depends on the item's kind."),
  fingerprint: z
    .string()
    .optional()
    .describe("The item's. If the item has changed since, the reply is 409."),
});

const person = z.object({
  name: z.string(),
  email: text,
  login: text,
  studentId: text,
  lmsId: text,
  section: text,
});
const student = person.extend({ id: z.string() });

const rowReport = z.object({
  code: z.string(),
  message: z.string(),
  lines: z.array(z.int()).describe("Of every row with this cause."),
  examples: z.array(z.object({ line: z.int(), detail: z.string() })),
});

const rosterPlan = z.object({
  add: z.array(person),
  update: z.array(
    student.extend({
      was: person.partial().describe("The earlier value of each field that changes."),
      returns: z.boolean().describe("Was dropped, and comes back."),
    }),
  ),
  drop: z.array(student),
  absent: z.array(student).describe("Students whom the file does not name, and who stay."),
  unchanged: z.int(),
  problems: z.array(rowReport).describe("The refused rows, by cause."),
  notes: z.array(rowReport),
  fingerprint: z.string(),
});

export const SCHEMAS = {
  Health: z.object({ status: z.literal("ok") }),
  OpenApi: z.looseObject({ openapi: z.string() }),
  ProblemDetails: problemDetails,
  Courses: z.array(course),
  Assignments: z.array(assignment),
  Item: item,
  NewSubmission: newSubmission,
  Submission: submission,
  RosterPlan: rosterPlan,
};
