import {
  GROUP_MAKERS,
  LEVEL_NAMES,
  RELEASE_TIMES,
  SOLUTION_TIMES,
} from "../../course/setting-names";
import { courseTime, ROLE_NAMES } from "../../../../text/course-wording";

/** Stored details, which may be of any age, or erased in part. */
export type Details = Readonly<Record<string, unknown>>;

export function partOf(value: unknown): Details {
  return typeof value === "object" && value !== null ? (value as Details) : {};
}

export function plain(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

export function quoted(value: unknown): string {
  return `“${plain(value)}”`;
}

type Show = (value: unknown, timeZone: string) => string;

const time: Show = (value, timeZone) => courseTime(plain(value), timeZone);
const yesNo: Show = (value) => (value ? "yes" : "no");
const named =
  (names: Details): Show =>
  (value) =>
    quoted(names[plain(value)] ?? value);

const FIELDS: Record<string, [label: string, show: Show]> = {
  title: ["Title", quoted],
  instructions: ["Instructions", quoted],
  published: ["Published", yesNo],
  isPractice: ["Practice", yesNo],
  isQuiz: ["Quiz", yesNo],
  opensAt: ["Opens", time],
  dueAt: ["Due", time],
  closesAt: ["Closes", time],
  latePercentPerDay: ["Late penalty a day", (value) => `${plain(value)}%`],
  maxAttempts: ["Limit on attempts", plain],
  extraAttempts: ["Extra attempts", plain],
  countedAttempt: ["Attempt that counts", plain],
  feedbackLevel: ["Feedback", named(LEVEL_NAMES)],
  solutionsOpen: ["Solutions open", named(SOLUTION_TIMES)],
  graceMinutes: ["Grace period in minutes", plain],
  allowsLateDays: ["Late days may be used", yesNo],
  marksRelease: ["Students see their marks", named(RELEASE_TIMES)],
  marksReleased: ["Marks released", yesNo],
  disputeDays: ["Days to dispute a mark", plain],
  groupSize: ["Students in a group", plain],
  groupsMadeBy: ["Groups are made by", named(GROUP_MAKERS)],
  namesHidden: ["Names hidden from markers", yesNo],
  text: ["Text", quoted],
  row: ["Row", quoted],
  worth: ["Points", (value) => plain(Number(Number(value).toFixed(2)))],
  timeLimitMinutes: ["Time limit in minutes", plain],
  addedMinutes: ["Minutes added for everybody", plain],
  extraMinutes: ["Extra minutes", plain],
  accessCode: ["Access code", quoted],
  drawCount: ["Problems drawn for each student", plain],
  timeFactor: ["Factor on time limits", plain],
  extraDays: ["Extra days", plain],
  lateDays: ["Late days", plain],
  tasMayExtend: ["TAs may give extensions", yesNo],
  timeZone: ["Time zone", plain],
  notation: ["Notation", (value) => Object.values(partOf(value)).map(plain).sort().join(", ")],
  name: ["Name", quoted],
  role: ["Role", named(ROLE_NAMES)],
  email: ["Email", plain],
  login: ["Login", plain],
  studentId: ["Student number", plain],
  lmsId: ["LMS id", plain],
  section: ["Section", quoted],
};

/** What goes without saying of a new assignment or member. */
const USUAL: Details = {
  allowsLateDays: true,
  marksRelease: "atOnce",
  timeFactor: 1,
  groupsMadeBy: "staff",
};

/** A line for each field that differs between `before` and `after`. */
export function changesIn({ before, after }: Details, timeZone: string): string[] {
  return Object.entries(FIELDS).flatMap(([field, [label, show]]) => {
    const [old, now] = [partOf(before)[field], partOf(after)[field]];
    if (now === undefined || (!old && !now)) return [];
    if (old === undefined && now === USUAL[field]) return [];
    const text = (value: unknown): string =>
      value === null || value === undefined ? "none" : show(value, timeZone);
    if (text(old) === text(now)) return [];
    return `${label}: ${text(now)}${old === null || old === undefined ? "" : ` (was ${text(old)})`}`;
  });
}
