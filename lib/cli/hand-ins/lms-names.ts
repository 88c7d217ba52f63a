import { attemptOf, loginsAmong } from "./blackboard";

/** Who handed a file in, as far as the LMS tells. */
export interface Author {
  /** A name, a login or a group, as the LMS writes it. */
  readonly student: string;
  /** The LMS's own number for the student. */
  readonly lmsId?: string;
}

/** Nobody names a folder or an archive like this by chance. */
const CERTAIN = [
  // Moodle: "Jane Doe_12345_assignsubmission_file_", as a folder or before the file's name.
  /^(?<student>.+?)_(?<lmsId>\d+)_assignsubmission_/,
  // Brightspace: "12345-67890 - Jane Doe - Jan 31, 2025 1015 AM - q1.jff", or as a folder.
  /^(?<lmsId>\d+)-\d+ - (?<student>.+?) ?- .*20\d\d\D.*\d[:._h ]?\d\d/,
  // A quiz in Canvas: "doe_jane12345_question_55_6789012_q1.jff".
  /^(?<student>[\w-]*[a-z_-]|)(?<lmsId>\d+)_question_\d+_\d+_/,
];

/** An instructor's own name for a folder or an archive may fit these. */
const LIKELY = [
  // Canvas, marking anonymously: "anon_Ab3De_6789012_q1.jff".
  /^(?:LATE_)?(?<student>anon_[A-Za-z\d]{5})_(?:\d+_|text\.|link\.)/,
  // Canvas: "doejane_12345_6789012_q1.jff" or "team3_…", with "LATE_" after the name if late.
  /^(?<student>[\p{Ll}\p{Lo}\p{M}\d_'-]+?)_(?:LATE_|late_)?(?<lmsId>[1-9]\d{2,})_(?:(?!20\d\d_)[1-9]\d{2,}_|text\.|link\.)/u,
  // Statecraft's own archive: "jane-doe_attempt-2.jff".
  /^(?<student>[^_]+)_attempt-\d+\.(?!zip$)\w+$/,
];

/** A course's number and a term's, as in "cs_240_202510_sheet2". */
const COURSE_AND_TERM = /^\D+_\d{3,4}_20\d{4}_/;

interface Surroundings {
  /** The beginning of the path, which the instructor typed and may have named. */
  readonly operand?: string;
  /** Blackboard's names can only be taken apart beside each other. */
  readonly loginOf?: (name: string) => string | undefined;
}

export function partsOf(path: string): string[] {
  return path
    .normalize()
    .split(/[/\\]/)
    .filter((part) => part !== "" && part !== ".");
}

/**
 * The outermost part of the path that fits wins, since students choose the inner ones. But a part
 * that the instructor may have named gives way to one inside it.
 */
export function authorOf(path: string, around: Surroundings = {}): Author | undefined {
  const parts = partsOf(path);
  const { operand = "", loginOf = loginsAmong(parts) } = around;
  const typed = partsOf(operand).length;
  let doubtful: Author | undefined;
  for (const [index, part] of parts.entries()) {
    const login = loginOf(part);
    const certain = login === undefined ? matching(CERTAIN, part) : { student: login };
    if (certain) return certain;
    if (index < parts.length - 1 && COURSE_AND_TERM.test(part)) continue;
    const likely = matching(LIKELY, part);
    if (likely && index >= typed) return likely;
    doubtful = likely ?? doubtful;
  }
  return doubtful;
}

function matching(patterns: readonly RegExp[], name: string): Author | undefined {
  // A name in an archive may be far longer than any that an LMS writes.
  const opening = name.slice(0, 300);
  const groups = patterns.map((pattern) => pattern.exec(opening)?.groups).find(Boolean);
  if (!groups) return undefined;
  const { student = "", lmsId } = groups;
  // Canvas leaves nothing but "_" of a name in another script.
  return { student: /^_*$/.test(student) ? (lmsId ?? "") : student, ...(lmsId && { lmsId }) };
}

/**
 * Tells which of the paths the LMS wrote itself. Blackboard's receipt counts as a hand-in when it
 * is all there is of an attempt, so that the student does not vanish from the results.
 */
export function paperworkAmong(paths: readonly string[]): (path: string) => boolean {
  const withFiles = new Set(
    paths.map(attemptOf).flatMap((attempt) => (attempt && !attempt.isReceipt ? attempt.id : [])),
  );
  const hasAuthors = paths.some((path) => authorOf(path));
  return (path) => {
    const attempt = attemptOf(path);
    if (attempt?.isReceipt) return withFiles.has(attempt.id);
    return hasAuthors && /(?:^|[/\\])index\.(?:html|csv)$/.test(path) && !authorOf(path);
  };
}
