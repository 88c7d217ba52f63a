import type { FeedbackLevel } from "../exercises/feedback";
import type { Grade } from "./grade";
import { may, type Role } from "./permissions";
import { phaseAt, type Terms } from "./terms";

/** How much a member sees of their marks. An exam's stay hidden until it closes for them. */
export function visibleLevel(
  level: FeedbackLevel,
  role: Role,
  terms: Terms,
  now: Date,
): FeedbackLevel {
  if (may(role, "review")) return "solution";
  return level === "receipt" && phaseAt(terms, now) === "closed" ? "verdict" : level;
}

/** While marks are hidden, any work looks as if it were not yet graded. */
export function shownGrade(grade: Grade, level: FeedbackLevel): Grade {
  return level === "receipt" && grade.status === "graded" ? { status: "pending" } : grade;
}
