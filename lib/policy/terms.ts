import { addDays, addMinutes, earliest, latest } from "./clock";
import { isInSection } from "./sections";

/** One student's go at a quiz. */
export interface Sitting {
  readonly startedAt: Date;
  /** Set when they chose to finish before their time was over. */
  readonly finishedAt: Date | null;
  /** The problems drawn for them. Empty when they have all. */
  readonly itemIds: readonly string[];
}

export interface QuizTerms {
  readonly limitMinutes: number | null;
  readonly drawCount: number | null;
  /** Empty until they start. */
  readonly sitting: Sitting | null;
}

export interface LateDays {
  /** How many days late this assignment may be at no cost. */
  readonly cover: number;
  /** Spent on this assignment. */
  readonly used: number;
  /** What remains of the course's budget. */
  readonly left: number;
}

interface SharedTerms {
  readonly opensAt: Date | null;
  readonly dueAt: Date | null;
  /** In a quiz that has been started, the end of the student's own time. */
  readonly closesAt: Date | null;
  readonly latePercentPerDay: number;
  readonly graceMinutes: number;
  readonly maxAttempts: number | null;
  readonly countedAttempt: "best" | "last";
}

/** The deadlines and caps that hold for one student on one assignment. */
export interface Terms extends SharedTerms {
  readonly timeZone: string;
  /** Already part of `maxAttempts`. An item with a cap of its own gets them too. */
  readonly extraAttempts: number;
  /** An extension gives other times or more attempts than others have. */
  readonly extended: boolean;
  /** A standing accommodation gives more time. */
  readonly accommodated: boolean;
  /** Why the student is excused from the whole assignment, if they are. */
  readonly excuse: string | null;
  readonly quiz: QuizTerms | null;
  /** It depends on the student's other assignments, so `termsFor` leaves it to `spendLateDays`. */
  readonly lateDays: LateDays | null;
  /** Of one item: attempts received until then were given back. */
  readonly attemptsResetAt?: Date;
}

/** What an extension can give. */
export interface Grant {
  readonly opensAt: Date | null;
  readonly dueAt: Date | null;
  readonly closesAt: Date | null;
  readonly extraAttempts: number;
  readonly extraMinutes: number;
}

export interface Extension extends Grant {
  readonly memberId: string | null;
  readonly section: string | null;
  readonly excuse: string | null;
}

export interface AssignmentRules extends SharedTerms {
  readonly isQuiz: boolean;
  readonly timeLimitMinutes: number | null;
  /** Time that staff have added to the quiz for everybody. */
  readonly addedMinutes: number;
  readonly drawCount: number | null;
  readonly extensions: readonly Extension[];
}

/** What terms depend on in a member of the course. */
export interface Learner {
  readonly id: string;
  readonly section: string | null;
  /** Multiplies the time limit of a quiz. */
  readonly timeFactor: number;
  /** Puts off the deadlines of everything but quizzes. */
  readonly extraDays: number;
}

/** Has no extension and no accommodation. */
export const ANYBODY: Learner = { id: "", section: null, timeFactor: 1, extraDays: 0 };

export type Phase = "upcoming" | "open" | "late" | "closed";

export const NO_GRANT: Grant = {
  opensAt: null,
  dueAt: null,
  closesAt: null,
  extraAttempts: 0,
  extraMinutes: 0,
};

/** A second extension adds to the first: the later deadlines, and the extras of both. */
export function addGrants(first: Grant, second: Grant): Grant {
  return {
    opensAt: second.opensAt ?? first.opensAt,
    dueAt: latest([first.dueAt, second.dueAt]),
    closesAt: latest([first.closesAt, second.closesAt]),
    extraAttempts: first.extraAttempts + second.extraAttempts,
    extraMinutes: first.extraMinutes + second.extraMinutes,
  };
}

/** A student in several sections has the most generous of each thing. */
function bestOf(first: Grant, second: Grant): Grant {
  return {
    ...addGrants(first, second),
    opensAt: earliest([first.opensAt, second.opensAt]),
    extraAttempts: Math.max(first.extraAttempts, second.extraAttempts),
    extraMinutes: Math.max(first.extraMinutes, second.extraMinutes),
  };
}

/** No limit stays no limit, an extension never takes time away, and it is open until it is due. */
function extend(terms: SharedTerms, grant: Grant): SharedTerms {
  const { opensAt, dueAt, closesAt, maxAttempts } = terms;
  return {
    opensAt: grant.opensAt ?? opensAt,
    dueAt: dueAt && latest([dueAt, grant.dueAt]),
    closesAt: closesAt && latest([closesAt, grant.dueAt, grant.closesAt]),
    latePercentPerDay: terms.latePercentPerDay,
    graceMinutes: terms.graceMinutes,
    maxAttempts: maxAttempts === null ? null : maxAttempts + grant.extraAttempts,
    countedAttempt: terms.countedAttempt,
  };
}

function differ(left: SharedTerms, right: SharedTerms): boolean {
  return (["opensAt", "dueAt", "closesAt"] as const).some(
    (time) => left[time]?.getTime() !== right[time]?.getTime(),
  );
}

/**
 * Extra time moves the closing as far as the limit, or a window no longer than the limit would
 * take it away again.
 */
function quizTerms(
  { timeLimitMinutes: usual, addedMinutes, drawCount }: AssignmentRules,
  own: { closesAt: Date | null; timeFactor: number; extraMinutes: number },
  sitting: Sitting | null,
): Pick<Terms, "quiz" | "closesAt"> {
  const factor = usual === null ? 1 : own.timeFactor;
  // Rounded first, since 50 × 1.1 is a hair over 55.
  const scaled = Math.ceil(Number((((usual ?? 0) + addedMinutes) * factor).toFixed(6)));
  const minutes = scaled + own.extraMinutes;
  return {
    quiz: { limitMinutes: usual === null ? null : minutes, drawCount, sitting },
    closesAt: earliest([
      own.closesAt && addMinutes(own.closesAt, minutes - (usual ?? 0)),
      sitting && usual !== null ? addMinutes(sitting.startedAt, minutes) : null,
      sitting?.finishedAt,
    ]),
  };
}

export function termsFor(
  assignment: AssignmentRules,
  learner: Learner,
  timeZone: string,
  sitting: Sitting | null = null,
): Terms {
  const { extensions, isQuiz } = assignment;
  const personal = extensions.find(({ memberId }) => memberId === learner.id);
  const ofSections = extensions
    .filter(({ section }) => section !== null && isInSection(learner.section, section))
    .reduce(bestOf, NO_GRANT);
  const granted = personal ? addGrants(ofSections, personal) : ofSections;

  // Extra days count from the section's deadline. A date given to one student is meant as it is.
  const days = isQuiz ? 0 : learner.extraDays;
  const later = (time: Date | null): Date | null => time && addDays(time, days, timeZone);
  const shared = extend(assignment, ofSections);
  const accommodated = { ...shared, dueAt: later(shared.dueAt), closesAt: later(shared.closesAt) };
  const own = personal ? extend(accommodated, personal) : accommodated;

  const graceEnd = own.dueAt && addMinutes(own.dueAt, own.graceMinutes);
  // Field by field, since a gradebook asks this for every cell and spreading is slow.
  const terms = {
    opensAt: own.opensAt,
    dueAt: own.dueAt,
    closesAt: own.closesAt && latest([own.closesAt, graceEnd]),
    latePercentPerDay: own.latePercentPerDay,
    graceMinutes: own.graceMinutes,
    maxAttempts: own.maxAttempts,
    countedAttempt: own.countedAttempt,
    timeZone,
    extraAttempts: granted.extraAttempts,
    extended:
      granted.extraAttempts > 0 ||
      (isQuiz && granted.extraMinutes > 0) ||
      differ(extend(assignment, granted), assignment),
    accommodated: isQuiz
      ? learner.timeFactor > 1 && assignment.timeLimitMinutes !== null
      : differ(accommodated, shared),
    excuse: personal?.excuse ?? null,
    quiz: null,
    lateDays: null,
  };
  if (!isQuiz) return terms;
  const extra = { timeFactor: learner.timeFactor, extraMinutes: granted.extraMinutes };
  return { ...terms, ...quizTerms(assignment, { ...extra, closesAt: own.closesAt }, sitting) };
}

/** An item's own cap on attempts takes the place of the assignment's. */
export function termsOfItem(
  terms: Terms,
  item: { readonly maxAttempts: number | null; readonly attemptsResetAt?: Date | null },
): Terms {
  const { maxAttempts, attemptsResetAt } = item;
  const own = attemptsResetAt ? { ...terms, attemptsResetAt } : terms;
  return maxAttempts === null ? own : { ...own, maxAttempts: maxAttempts + terms.extraAttempts };
}

export function phaseAt(terms: Terms, time: Date): Phase {
  if (terms.opensAt && time < terms.opensAt && !terms.quiz?.sitting) return "upcoming";
  if (terms.closesAt && time > terms.closesAt) return "closed";
  if (terms.dueAt && time > addMinutes(terms.dueAt, terms.graceMinutes)) return "late";
  return "open";
}
