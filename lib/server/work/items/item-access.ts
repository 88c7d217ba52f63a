import type { Notation } from "../../../automata/notation";
import type { FeedbackLevel } from "../../../exercises/feedback";
import { takesLateDays } from "../../../policy/late-days";
import { daysLate } from "../../../policy/lateness";
import { may } from "../../../policy/permissions";
import { isSet } from "../../../policy/quiz";
import { phaseAt, termsFor, termsOfItem, type Learner, type Terms } from "../../../policy/terms";
import { marksOutSince, visibleLevel } from "../../../policy/visibility";
import type { Actor } from "../../accounts/actor";
import { loadLateDays } from "../../assignments/late-days";
import { overForAll, waitsForEverybody } from "../../assignments/load-terms";
import type {
  Assignment,
  Course,
  Extension,
  Group,
  Item,
  Member,
  Revision,
  Sitting,
} from "../../generated/client";
import { fromJsonRow, prepared, type JsonRow } from "../../base/prepared";
import { found } from "../../base/service-error";
import { notationSchema } from "../../base/stored-json";
import { asId } from "../../base/text";

export interface OwnGroup extends Pick<Group, "id" | "name" | "seed" | "version"> {
  /** Its current students, the member among them. */
  readonly members: readonly (Learner & { readonly name: string })[];
}

/** What one query tells of an item and a member. It holds the key, so it never leaves the server. */
export interface PlacedItem {
  readonly item: Item;
  /** The member's next item in the assignment. */
  readonly nextId: string | null;
  readonly revision: Revision;
  readonly assignment: Assignment & { readonly extensions: readonly Extension[] };
  readonly course: Course;
  readonly member: Member;
  readonly group: OwnGroup | null;
  readonly notation: Notation;
  readonly terms: Terms;
}

/** An item as it stands for one member, with their late days and what they may see of their marks. */
export interface ItemAccess extends PlacedItem {
  readonly level: FeedbackLevel;
  /** Everybody's time is over. It is asked only where marks or solutions wait for that. */
  readonly overForAll: boolean;
  /** Since when marks that were held can be seen, unless the level is a receipt. */
  readonly marksOutAt: Date | null;
}

interface Row {
  item: JsonRow<Item>;
  revision: JsonRow<Revision>;
  assignment: JsonRow<Assignment>;
  course: JsonRow<Course>;
  member: JsonRow<Member>;
  sitting: JsonRow<Sitting> | null;
  extensions: JsonRow<Extension>[];
  nextId: string | null;
  group: OwnGroup | null;
}

const GROUP = `CASE WHEN a."groupSize" IS NOT NULL AND m.role = 'student' THEN (
  SELECT json_build_object('id', g.id, 'name', g.name, 'seed', g.seed, 'version', g.version,
    'members', (SELECT coalesce(json_agg(one ORDER BY name, id), '[]') FROM (
      SELECT o.id, o.name, o.section, o."timeFactor", o."extraDays"
      FROM "GroupMember" j JOIN "Member" o ON o.id = j."memberId"
      WHERE j."groupId" = g.id AND o.role = 'student' AND o."droppedAt" IS NULL) one))
  FROM "GroupMember" own JOIN "Group" g ON g.id = own."groupId"
  WHERE own."memberId" = m.id AND own."assignmentId" = a.id) END`;

const placed = (member: string): string =>
  `SELECT to_json(i) AS item, to_json(r) AS revision, to_json(a) AS assignment,
     to_json(c) AS course, to_json(m) AS member, to_json(s) AS sitting, ${GROUP} AS "group",
     (SELECT coalesce(json_agg(e), '[]') FROM "Extension" e
      WHERE e."assignmentId" = a.id) AS extensions,
     (SELECT id FROM "Item" later WHERE later."assignmentId" = a.id AND later.position > i.position
        AND (coalesce(cardinality(s."itemIds"), 0) = 0 OR later.id = ANY(s."itemIds"))
      ORDER BY later.position LIMIT 1) AS "nextId"
   FROM "Item" i
   JOIN "Revision" r ON r.id = i."revisionId"
   JOIN "Assignment" a ON a.id = i."assignmentId"
   JOIN "Course" c ON c.id = a."courseId"
   JOIN "Member" m ON m."courseId" = c.id AND ${member}
   LEFT JOIN "Sitting" s ON a."isQuiz" AND s."assignmentId" = a.id AND s."memberId" = m.id
   WHERE i.id = $1`;

const byAccount = prepared<Row>(
  "placed-item",
  placed(`m."accountId" = $2 AND m."droppedAt" IS NULL`),
);
const byMember = prepared<Row>("placed-item-of-member", placed("m.id = $2"));

function revive(row: Row): PlacedItem {
  const item = fromJsonRow<Item>(row.item);
  const course = fromJsonRow<Course>(row.course);
  const member = fromJsonRow<Member>(row.member);
  const extensions = row.extensions.map(fromJsonRow<Extension>);
  const assignment = { ...fromJsonRow<Assignment>(row.assignment), extensions };
  const sitting = row.sitting && fromJsonRow<Sitting>(row.sitting);
  return {
    item,
    nextId: row.nextId,
    revision: fromJsonRow<Revision>(row.revision),
    assignment,
    course,
    member,
    group: row.group,
    terms: termsOfItem(termsFor(assignment, member, course.timeZone, sitting), item),
    notation: notationSchema.parse(course.notation),
  };
}

/** For what the site does on a member's behalf. It checks no right. */
export async function itemOfMember(memberId: string, itemId: string): Promise<PlacedItem | null> {
  const [row] = await byMember(itemId, memberId);
  return row ? revive(row) : null;
}

/**
 * To a student, an item exists only once it is published and has opened, and in a quiz only once
 * they have started and it is among theirs.
 */
export async function findItem(actor: Actor, itemId: string, now: Date): Promise<PlacedItem> {
  const own = revive(found((await byAccount(asId(itemId), actor.id))[0], "exercise"));
  const { item, assignment, member, terms } = own;
  const shown = assignment.published && phaseAt(terms, now) !== "upcoming" && isSet(terms, item.id);
  return found(shown || may(member.role, "review") ? own : null, "exercise");
}

async function withLateDays(own: PlacedItem, now: Date): Promise<Terms> {
  const { course, assignment, member, terms } = own;
  if (course.lateDays === 0 || !takesLateDays(assignment) || daysLate(terms, now) === 0) {
    return terms;
  }
  const lateDays = (await loadLateDays(course, [member])).get(member.id)?.get(assignment.id);
  return { ...terms, lateDays: lateDays ?? null };
}

/** Until the member's own deadline has passed, this is one query. */
export async function accessItem(actor: Actor, itemId: string, now: Date): Promise<ItemAccess> {
  const own = await findItem(actor, itemId, now);
  const { course, assignment, member } = own;
  const terms = await withLateDays(own, now);
  const asks =
    phaseAt(terms, now) === "closed" &&
    (waitsForEverybody(assignment) || assignment.solutionsOpen !== "never");
  const over = await overForAll(course, asks ? [assignment] : [], now);
  const isOver = over.size > 0;
  const level = visibleLevel(assignment, { role: member.role, terms, now, overForAll: isOver });
  const marksOutAt = marksOutSince(assignment, terms, over.get(assignment.id));
  return { ...own, terms, level, overForAll: isOver, marksOutAt };
}
