/** Who handed a file in, as far as the name that the LMS gave it tells. */
export interface Author {
  /** A name or a login, as the LMS writes it. */
  readonly student: string;
  /** The LMS's own number for the student. */
  readonly lmsId?: string;
}

const PATTERNS = [
  // Moodle: "Jane Doe_12345_assignsubmission_file_", as a folder or before the file's name.
  /^(?<student>.+?)_(?<lmsId>\d+)_assignsubmission_/,
  // Blackboard: "Homework 1_jdoe_attempt_2025-01-31-10-15-30_q1.jff".
  /^.+?_(?<student>[^_]+)_attempt_\d{4}(?:-\d\d){5}/,
  // Brightspace: "12345-67890 - Jane Doe - Jan 31, 2025 1015 AM - q1.jff", or as a folder.
  /^(?<lmsId>\d+)-\d+ - (?<student>.+?) ?- /,
  // Canvas: "doejane_12345_6789012_q1.jff", with "LATE_" after the name if it was late.
  /^(?<student>[\p{Ll}\p{Lo}'-]+)_(?:LATE_|late_)?(?<lmsId>\d{3,})_(?:\d{3,}_|text\.|link\.)/u,
  // Statecraft's own archive: "jane-doe_attempt-2.jff".
  /^(?<student>[^_]+)_attempt-\d+\.\w+$/,
];

const ATTEMPT = /^(.*_attempt_\d{4}(?:-\d\d){5})(_.*|\.txt)$/;

/** The outermost part of the path that fits wins, since students choose the inner ones. */
export function authorOf(path: string): Author | undefined {
  for (const part of path.normalize().split(/[/\\]/)) {
    for (const pattern of PATTERNS) {
      const { student, lmsId } = pattern.exec(part)?.groups ?? {};
      if (student) return lmsId ? { student, lmsId } : { student };
    }
  }
  return undefined;
}

/**
 * Tells which of the paths the LMS wrote itself. Blackboard's receipt counts as a hand-in when it
 * is all there is of an attempt, so that the student does not vanish from the results.
 */
export function paperworkAmong(paths: readonly string[]): (path: string) => boolean {
  const withFiles = new Set<string | undefined>();
  for (const path of paths) {
    const [, attempt, rest] = ATTEMPT.exec(path) ?? [];
    if (rest?.startsWith("_")) withFiles.add(attempt);
  }
  const hasAuthors = paths.some((path) => authorOf(path));
  return (path) => {
    const [, attempt, rest] = ATTEMPT.exec(path) ?? [];
    if (rest === ".txt") return withFiles.has(attempt);
    return hasAuthors && /(?:^|[/\\])index\.(?:html|csv)$/.test(path) && !authorOf(path);
  };
}
