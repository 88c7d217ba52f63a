import { usualLevel } from "../../../exercises/feedback";
import type { AssignmentSettings } from "../../../server/assignments/assignment-settings";

export type SettingName = Exclude<
  keyof AssignmentSettings,
  "title" | "instructions" | "published" | "isPractice" | "isQuiz" | "allowsLateDays"
>;

interface AssignmentKind {
  readonly name: string;
  readonly hint: string;
  /** The settings on show. */
  readonly first: readonly SettingName[];
  /** Those under "More settings", by heading, beside the ones that every kind has. */
  readonly folded: Readonly<Record<string, readonly SettingName[]>>;
  readonly presets: Partial<AssignmentSettings>;
}

const LATENESS = ["latePercentPerDay", "graceMinutes"] as const;

export const ASSIGNMENT_KINDS: Record<"homework" | "quiz" | "practice", AssignmentKind> = {
  homework: {
    name: "Homework",
    hint: "It counts towards the grade. Students get feedback after each attempt.",
    first: ["dueAt"],
    folded: {
      "Dates and late work": ["opensAt", "closesAt", ...LATENESS],
      "Group work": ["groupSize", "groupsMadeBy"],
    },
    presets: { disputeDays: 7 },
  },
  quiz: {
    name: "Quiz",
    hint: "For a quiz or an exam. Students see no problem until they start, and their drafts are handed in when their time is over.",
    first: ["opensAt", "closesAt", "timeLimitMinutes"],
    folded: { "Against copying": ["accessCode", "drawCount"] },
    presets: { countedAttempt: "last", marksRelease: "afterEverybody", disputeDays: 7 },
  },
  practice: {
    name: "Practice",
    hint: "It stays out of the gradebook, and tells students what went wrong.",
    first: [],
    folded: { "Dates and late work": ["opensAt", "dueAt", "closesAt", ...LATENESS] },
    presets: { feedbackLevel: usualLevel(true), solutionsOpen: "afterAttempt" },
  },
};

export const FOR_EVERY_KIND: readonly SettingName[] = [
  "maxAttempts",
  "countedAttempt",
  "marksRelease",
  "feedbackLevel",
  "solutionsOpen",
  "disputeDays",
];

export const USUAL_SETTINGS: Partial<AssignmentSettings> = {
  latePercentPerDay: 0,
  graceMinutes: 0,
  countedAttempt: "best",
  marksRelease: "atOnce",
  feedbackLevel: usualLevel(false),
  solutionsOpen: "never",
  groupsMadeBy: "staff",
};
