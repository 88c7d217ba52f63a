import { counted, scorePercent } from "../../../../text/wording";
import type { TrailEntry } from "../../../../server/grades/gradebook/audit-trail";
import { changesIn, partOf, plain, quoted, type Details } from "./audit-changes";

/** What the actor did, as the rest of a sentence. */
type Wording = (subject: string, details: Details) => string;

const count = (value: unknown, noun: string): string => counted(Number(value ?? 0), noun);
const holder: Wording = (subject, { section }) =>
  section ? `section ${quoted(section)}` : subject;
const group: Wording = (subject, { submissionIds: ids }) =>
  Array.isArray(ids) && ids.length > 1 ? `${counted(ids.length, "answer")} to ${subject}` : subject;

const WORDINGS: Record<string, Wording> = {
  "override.set": (who, { title, before, after }) => {
    const [old, { points }] = [partOf(before).points, partOf(after)];
    if (points === null) return `excused ${who} from ${quoted(title)}`;
    const was = old === undefined ? "" : `, in place of ${plain(old) || "an excuse"}`;
    return `set ${who}’s points for ${quoted(title)} to ${plain(points)}${was}`;
  },
  "override.remove": (who, { title, before }) => {
    const { points } = partOf(before);
    const what = points === null ? "excuse from" : `override of ${count(points, "point")} for`;
    return `removed ${who}’s ${what} ${quoted(title)}`;
  },
  "excuse.set": (who, { title }) => `excused ${who} from all of ${quoted(title)}`,
  "excuse.remove": (who, { title }) => `removed ${who}’s excuse from all of ${quoted(title)}`,
  "extension.set": (who, details) =>
    `gave ${holder(who, details)} an extension on ${quoted(details.title)}`,
  "extension.remove": (who, details) =>
    `removed the extension of ${holder(who, details)} on ${quoted(details.title)}`,
  "accommodation.set": (who) => `changed the accommodation of ${who}`,
  "submission.mark": (what, { from, to }) =>
    `${to === null ? `queued ${what} for marking again` : `marked ${what} ${scorePercent(Number(to))}`}${from === null ? "" : `, in place of ${scorePercent(Number(from))}`}`,
  "submissions.mark": (what, details) =>
    `marked ${group(what, details)} ${plain(details.percent)}%`,
  "submissions.comment": (what, details) => `commented on ${group(what, details)}`,
  "dispute.ask": (what) => `asked about the mark of ${what}`,
  "dispute.reply": (what) => `replied to the dispute about ${what}`,
  "group.move": (who, { title, from, to }) =>
    to === null
      ? `took ${who} out of ${quoted(from)} for ${quoted(title)}`
      : `put ${who} in ${quoted(to)} for ${quoted(title)}${from === null ? "" : `, in place of ${quoted(from)}`}`,
  "group.share": (who, details) =>
    `counted ${count(details.count, "earlier hand-in")} of ${quoted(details.group)} for ${who} in ${quoted(details.title)}`,
  "comment.remove": (what) => `removed a comment on ${what}`,
  "saved-comment.create": (item) => `saved a comment for marking ${item}`,
  "saved-comment.update": (item, { answers }) =>
    `changed a saved comment of ${item}, on ${count(answers, "answer")}`,
  "saved-comment.delete": (item, { before, answers }) =>
    `deleted the saved comment ${quoted(partOf(before).text)} of ${item}, from ${count(answers, "answer")}`,
  "regrade.rows": (item) => `said which rows of the rubric of ${item} are renamed`,
  "regrade.preview": (item, { revision }) =>
    `previewed a regrade of ${item} by revision ${plain(revision)}`,
  "regrade.discard": (item) => `discarded the preview of a regrade of ${item}`,
  "regrade.apply": (item, { revision, results, neverLower, givesBack }) =>
    `regraded ${count(results, "answer")} to ${item} by revision ${plain(revision)}${neverLower ? ", lowering none" : ""}${givesBack ? ", and gave back the attempts" : ""}`,
  "regrade.undo": (item, { revision }) =>
    `undid a regrade of ${item}, back to revision ${plain(revision)}`,
  "assignment.create": (_, { after }) => `created the assignment ${quoted(partOf(after).title)}`,
  "assignment.update": (_, { after }) => `saved the settings of ${quoted(partOf(after).title)}`,
  "assignment.delete": (_, { title }) => `deleted the assignment ${quoted(title)}`,
  "problem.create": (_, { title }) => `added the problem ${quoted(title)}`,
  "problem.revise": (_, { title, number }) => `saved revision ${plain(number)} of ${quoted(title)}`,
  "problem.delete": (_, { title }) => `deleted the problem ${quoted(title)}`,
  "item.create": (item, { points }) => `set ${item} for ${count(points, "point")}`,
  "item.revise": (item, { number }) => `moved ${item} to revision ${plain(number)}`,
  "item.points": (item, { before, after }) =>
    `changed the points of ${item} from ${plain(before)} to ${plain(after)}`,
  "item.attempts": (item) => `changed the limit on attempts at ${item}`,
  "item.reorder": (item, { direction }) => `moved ${item} ${plain(direction)}`,
  "item.remove": (_, { title }) => `took ${quoted(title)} out of its assignment`,
  "member.create": (who) => `added ${who}`,
  "member.update": (who) => `edited ${who}`,
  "member.drop": (who) => `dropped ${who}`,
  "member.restore": (who) => `brought back ${who}`,
  "member.claim": (who) => `first signed in as ${who}`,
  "member.release": (who) => `disconnected ${who} from their account`,
  "member.move": (who) => `moved ${who} to another account`,
  "member.join": () => "came by the join link",
  "member.launch": () => "came from the LMS",
  "lms.tie": (_, { title, contextId }) =>
    `connected the course to ${quoted(title ?? contextId)} in the LMS`,
  "lms.untie": (_, { title, contextId }) =>
    `disconnected the course from ${quoted(title ?? contextId)} in the LMS`,
  "member.merge": (who) => `merged ${who} with their row of the roster`,
  "roster.import": (_, { added, updated, dropped }) =>
    `imported a roster: ${plain(added)} added, ${plain(updated)} updated, ${plain(dropped)} dropped`,
  "link.create": (who) => `made a personal link for ${who}`,
  "links.download": (_, details) => `downloaded ${count(details.count, "personal link")}`,
  "join-link.renew": () => "made a new join link",
  "join-link.end": () => "turned the join link off",
  "course.create": (_, { title }) => `created the course ${quoted(title)}`,
  "course.update": () => "saved the course’s settings",
  "course.delete": (_, { title }) => `deleted the course ${quoted(title)}`,
  "course.archive": () => "archived the course",
  "course.reopen": () => "reopened the course",
};

export interface Told {
  readonly sentence: string;
  /** The fields that changed, and any reason or comment. */
  readonly notes: readonly string[];
}

export function tell({ actor, action, subject, ...entry }: TrailEntry, timeZone: string): Told {
  const details = partOf(entry.details);
  const gone = /^(item|regrade|saved-comment|submission)/.test(action)
    ? "a problem since removed"
    : "somebody";
  const did = WORDINGS[action]?.(subject ?? gone, details) ?? `made a change (${action})`;
  const reason = details.reason ?? partOf(details.after).reason;
  const notes = [
    ...changesIn(details, timeZone),
    plain(reason) && `Reason: ${quoted(reason)}`,
    plain(details.comment) && `Comment: ${quoted(details.comment)}`,
  ];
  return { sentence: `${actor ?? "The site"} ${did}.`, notes: notes.filter(Boolean) };
}
