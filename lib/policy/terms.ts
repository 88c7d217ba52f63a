/** The deadlines and caps that hold for one student on one assignment. */
export interface Terms {
  readonly opensAt: Date | null;
  readonly dueAt: Date | null;
  readonly closesAt: Date | null;
  readonly latePercentPerDay: number;
  readonly maxAttempts: number | null;
  readonly countedAttempt: "best" | "last";
  readonly timeZone: string;
  /** An extension gives more time or attempts than others have. */
  readonly extended: boolean;
  /** Why the student is excused from the whole assignment, if they are. */
  readonly excuse: string | null;
}

export interface Extension {
  readonly memberId: string | null;
  readonly section: string | null;
  readonly dueAt: Date | null;
  readonly closesAt: Date | null;
  readonly extraAttempts: number;
  readonly excuse: string | null;
}

export interface AssignmentRules extends Omit<Terms, "timeZone" | "extended" | "excuse"> {
  readonly extensions: readonly Extension[];
}

export type Phase = "upcoming" | "open" | "late" | "closed";

/** No limit stays no limit, and an extension never takes time away. */
function putOff(limit: Date | null, others: readonly (Date | null)[]): Date | null {
  if (limit === null) return null;
  return others.reduce<Date>((latest, other) => (other && other > latest ? other : latest), limit);
}

/** When the assignment closes with all of these extensions. It stays open until it is due. */
export function closingWith(closesAt: Date | null, extensions: readonly Extension[]): Date | null {
  return putOff(
    closesAt,
    extensions.flatMap((one) => [one.dueAt, one.closesAt]),
  );
}

export function termsFor(
  assignment: AssignmentRules,
  member: { readonly id: string; readonly section: string | null },
  timeZone: string,
): Terms {
  const own = assignment.extensions.filter(({ memberId, section }) =>
    memberId === null ? section === member.section : memberId === member.id,
  );
  const extraAttempts = own.reduce((sum, extension) => sum + extension.extraAttempts, 0);
  const dueAt = putOff(
    assignment.dueAt,
    own.map((extension) => extension.dueAt),
  );
  const closesAt = closingWith(assignment.closesAt, own);
  const maxAttempts =
    assignment.maxAttempts === null ? null : assignment.maxAttempts + extraAttempts;
  return {
    opensAt: assignment.opensAt,
    dueAt,
    closesAt,
    latePercentPerDay: assignment.latePercentPerDay,
    maxAttempts,
    countedAttempt: assignment.countedAttempt,
    timeZone,
    extended:
      dueAt !== assignment.dueAt ||
      closesAt !== assignment.closesAt ||
      maxAttempts !== assignment.maxAttempts,
    excuse: own.find(({ excuse }) => excuse)?.excuse ?? null,
  };
}

export function phaseAt(terms: Terms, time: Date): Phase {
  if (terms.opensAt && time < terms.opensAt) return "upcoming";
  if (terms.closesAt && time > terms.closesAt) return "closed";
  if (terms.dueAt && time > terms.dueAt) return "late";
  return "open";
}
