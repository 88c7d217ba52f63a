import { machineDefects } from "../../../automata/validate";
import { proseAccidents } from "../../accidents/prose";
import type { Kind } from "../../contract";
import { issueIf } from "../../worksheet/given";
import { counted } from "../../../text/wording";
import { decodeText } from "../../../formats/text";
import { givenFacts, givenKeys } from "../../language/given-machine";
import { writtenForm, type WrittenAnswer, type WrittenView } from "./form";
import { specSchema, type WrittenSpec } from "./spec";
import { starter } from "./starters";

/** The student writes an argument, and staff mark it by a rubric. */
export const writtenKind: Kind<WrittenSpec, WrittenView, WrittenAnswer> = {
  ...writtenForm,
  label: starter.label,
  starters: [starter],
  inspection: { isConvertible: () => false, language: givenFacts },
  languageKeys: givenKeys,
  grouping: "identical",
  accidents: (_, { text }) => proseAccidents(text),
  markingGuide: ({ rubric, modelAnswer }) => ({ rubric, modelAnswer }),
  picturesIn: ({ pages = [] }) => pages,
  answerFile: {
    write: ({ text }) => ({ extension: "md", text: `${text}\n` }),
    read: (bytes, _spec, dialect) => ({
      answer: { text: decodeText(bytes).replace(/\n$/, "") },
      dialect,
      warnings: [],
    }),
  },
  specSchema,

  checkSpec: ({ given, rubric }) => [
    ...(given ? machineDefects(given.machine) : []).map(({ message }) => ({
      path: ["given", "machine"],
      message,
    })),
    ...rubric.flatMap(({ title }, i) =>
      issueIf(
        rubric.findIndex((row) => row.title === title) < i,
        ["rubric", i, "title"],
        "Another row has this title, so students could not tell which they earned.",
      ),
    ),
  ],

  view: ({ given, rubric }) => ({
    task: "Write out your argument in full.",
    instructions: ["In a course, the staff read and mark this answer."],
    ...(given && { given: { machine: given.machine } }),
    rubric: rubric.map(({ title, points }) => ({ title, points })),
  }),

  grade: () => "staff",

  solve: ({ rubric, modelAnswer }) => ({
    answer: { text: modelAnswer },
    steps: rubric.map(({ title, points, details = "" }) => ({
      text: `${title} (${counted(points, "point")}). ${details}`.trim(),
    })),
  }),
};
