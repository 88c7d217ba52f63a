import { counted } from "../../../../text/wording";
import type { Terms } from "../../../../policy/terms";
import type { Extensions } from "../../../../server/assignments/list-extensions";
import { courseTime } from "../../../../text/course-wording";

/** The times and the cap, which are what an extension can change. */
export function termsText(terms: Terms): string {
  const { opensAt, dueAt, closesAt, maxAttempts, timeZone, quiz } = terms;
  const time = (verb: string, at: Date | null): string | null =>
    at && `${verb} ${courseTime(at.toISOString(), timeZone)}`;
  const parts = [
    quiz?.sitting ? time("Started", quiz.sitting.startedAt) : time("Opens", opensAt),
    time("Due", dueAt),
    time(quiz?.sitting ? "Ends" : "Closes", closesAt),
    !dueAt && !closesAt && "No deadline",
    quiz?.limitMinutes && counted(quiz.limitMinutes, "minute"),
    maxAttempts !== null && counted(maxAttempts, "attempt"),
  ];
  return parts.filter(Boolean).join(" · ");
}

export function canExtend({ usual, capped }: Pick<Extensions, "usual" | "capped">): boolean {
  return capped || (usual.opensAt ?? usual.dueAt ?? usual.closesAt ?? usual.quiz) !== null;
}
