/** The deadlines and caps that hold for one student on one assignment. */
export interface Terms {
  readonly opensAt: Date | null;
  readonly dueAt: Date | null;
  readonly closesAt: Date | null;
  readonly latePercentPerDay: number;
  readonly maxAttempts: number | null;
  readonly countedAttempt: "best" | "last";
  readonly timeZone: string;
}

export interface Extension {
  readonly memberId: string | null;
  readonly section: string | null;
  readonly dueAt: Date | null;
  readonly closesAt: Date | null;
  readonly extraAttempts: number;
}

export type Phase = "upcoming" | "open" | "late" | "closed";

/** No limit stays no limit, and an extension never takes time away. */
function putOff(limit: Date | null, others: readonly (Date | null)[]): Date | null {
  if (limit === null) return null;
  return others.reduce<Date>((latest, other) => (other && other > latest ? other : latest), limit);
}

export function termsFor(
  assignment: Omit<Terms, "timeZone"> & { readonly extensions: readonly Extension[] },
  member: { readonly id: string; readonly section: string | null },
  timeZone: string,
): Terms {
  const own = assignment.extensions.filter(({ memberId, section }) =>
    memberId === null ? section === member.section : memberId === member.id,
  );
  const extraAttempts = own.reduce((sum, extension) => sum + extension.extraAttempts, 0);
  const dueDates = own.map((extension) => extension.dueAt);
  return {
    opensAt: assignment.opensAt,
    dueAt: putOff(assignment.dueAt, dueDates),
    closesAt: putOff(assignment.closesAt, [...dueDates, ...own.map(({ closesAt }) => closesAt)]),
    latePercentPerDay: assignment.latePercentPerDay,
    maxAttempts: assignment.maxAttempts === null ? null : assignment.maxAttempts + extraAttempts,
    countedAttempt: assignment.countedAttempt,
    timeZone,
  };
}

export function phaseAt(terms: Terms, time: Date): Phase {
  if (terms.opensAt && time < terms.opensAt) return "upcoming";
  if (terms.closesAt && time > terms.closesAt) return "closed";
  if (terms.dueAt && time > terms.dueAt) return "late";
  return "open";
}
