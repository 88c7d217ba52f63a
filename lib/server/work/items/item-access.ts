import type { Notation } from "../../../automata/notation";
import type { FeedbackLevel } from "../../../exercises/feedback";
import { may } from "../../../policy/permissions";
import { phaseAt, termsFor, type Terms } from "../../../policy/terms";
import { visibleLevel } from "../../../policy/visibility";
import type { Actor } from "../../accounts/actor";
import type { Assignment, Course, Extension, Item, Member, Revision } from "../../generated/client";
import { fromJsonRow, prepared, type JsonRow } from "../../base/prepared";
import { found } from "../../base/service-error";
import { notationSchema } from "../../base/stored-json";
import { asId } from "../../base/text";

/** An item as it stands for one member. It holds the key, so it never leaves the server. */
export interface ItemAccess {
  readonly item: Item;
  /** The item after it in the assignment. */
  readonly nextId: string | null;
  readonly revision: Revision;
  readonly assignment: Assignment & { readonly extensions: readonly Extension[] };
  readonly course: Course;
  readonly member: Member;
  readonly notation: Notation;
  readonly terms: Terms;
  readonly level: FeedbackLevel;
}

const placedItem = prepared<{
  item: JsonRow<Item>;
  revision: JsonRow<Revision>;
  assignment: JsonRow<Assignment>;
  course: JsonRow<Course>;
  member: JsonRow<Member>;
  extensions: JsonRow<Extension>[];
  nextId: string | null;
}>(
  "placed-item",
  `SELECT to_json(i) AS item, to_json(r) AS revision, to_json(a) AS assignment,
     to_json(c) AS course, to_json(m) AS member,
     (SELECT coalesce(json_agg(e), '[]') FROM "Extension" e
      WHERE e."assignmentId" = a.id) AS extensions,
     (SELECT id FROM "Item" later WHERE later."assignmentId" = a.id AND later.position > i.position
      ORDER BY later.position LIMIT 1) AS "nextId"
   FROM "Item" i
   JOIN "Revision" r ON r.id = i."revisionId"
   JOIN "Assignment" a ON a.id = i."assignmentId"
   JOIN "Course" c ON c.id = a."courseId"
   JOIN "Member" m ON m."courseId" = c.id AND m."accountId" = $2 AND m."droppedAt" IS NULL
   WHERE i.id = $1`,
);

/** To a student, an item exists only once it is published and has opened. */
export async function accessItem(actor: Actor, itemId: string, now: Date): Promise<ItemAccess> {
  const row = found((await placedItem(asId(itemId), actor.id))[0], "exercise");
  const item = fromJsonRow<Item>(row.item);
  const revision = fromJsonRow<Revision>(row.revision);
  const course = fromJsonRow<Course>(row.course);
  const member = fromJsonRow<Member>(row.member);
  const extensions = row.extensions.map(fromJsonRow<Extension>);
  const assignment = { ...fromJsonRow<Assignment>(row.assignment), extensions };
  const terms = termsFor(assignment, member, course.timeZone);
  const released = assignment.published && phaseAt(terms, now) !== "upcoming";
  const access = {
    item,
    nextId: row.nextId,
    revision,
    assignment,
    course,
    member,
    terms,
    notation: notationSchema.parse(course.notation),
    level: visibleLevel(assignment.feedbackLevel, member.role, terms, now),
  };
  return found(released || may(member.role, "review") ? access : null, "exercise");
}
