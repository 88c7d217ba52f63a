import type { Notation } from "../../automata/notation";
import type { FeedbackLevel } from "../../exercises/feedback";
import { may } from "../../policy/permissions";
import { phaseAt, termsFor, type Terms } from "../../policy/terms";
import { visibleLevel } from "../../policy/visibility";
import type { Actor } from "../accounts/actor";
import { heldBy } from "../courses/place";
import { db } from "../db";
import type { Assignment, Course, Extension, Item, Member, Revision } from "../generated/client";
import { found } from "../service-error";
import { notationSchema } from "../stored-json";
import { asId } from "../text";

/** An item as it stands for one member. It holds the key, so it never leaves the server. */
export interface ItemAccess {
  readonly item: Item;
  readonly revision: Revision;
  readonly assignment: Assignment & { readonly extensions: readonly Extension[] };
  readonly course: Course;
  readonly member: Member;
  readonly notation: Notation;
  readonly terms: Terms;
  readonly level: FeedbackLevel;
}

/** To a student, an item exists only once it is published and has opened. */
export async function accessItem(actor: Actor, itemId: string, now: Date): Promise<ItemAccess> {
  const row = await db().item.findUnique({
    where: { id: asId(itemId) },
    include: {
      revision: true,
      assignment: {
        include: { extensions: true, course: { include: { members: { where: heldBy(actor) } } } },
      },
    },
  });
  const { revision, assignment, ...item } = found(row, "exercise");
  const { course } = assignment;
  const member = found(course.members[0], "exercise");
  const terms = termsFor(assignment, member, course.timeZone);
  const released = assignment.published && phaseAt(terms, now) !== "upcoming";
  const access = {
    item,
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
