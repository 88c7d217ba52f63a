const MOST_LISTED = 100;

/** In the order in which they are shown: what may cost a student a grade comes first. */
const REASONS = [
  "no-identifier",
  "not-in-file",
  "not-in-course",
  "ambiguous",
  "pending",
  "unfinished",
  "capped",
  "replaced",
  "excused",
  "excused-in-lms",
  "partly-excused",
  "missing",
  "renamed",
  "out-of-100",
] as const;

export type Reason = (typeof REASONS)[number];

/** Something to know before a download, and the students or columns that it concerns. */
export interface Notice {
  readonly reason: Reason;
  readonly count: number;
  /** The first few of `count`. */
  readonly subjects: readonly { readonly name: string; readonly details: readonly string[] }[];
}

export class Notices {
  /** By object, since two students may have one name. */
  private readonly found = new Map<Reason, Map<{ readonly name: string }, string[]>>();

  add(reason: Reason, subject: { readonly name: string }, detail?: string): void {
    const subjects = this.found.get(reason) ?? new Map<typeof subject, string[]>();
    const details = subjects.get(subject) ?? [];
    if (detail !== undefined) details.push(detail);
    this.found.set(reason, subjects.set(subject, details));
  }

  list(): Notice[] {
    return REASONS.flatMap((reason) => {
      const all = [...(this.found.get(reason) ?? [])];
      const subjects = all.slice(0, MOST_LISTED).map(([{ name }, details]) => ({ name, details }));
      return all.length > 0 ? { reason, count: all.length, subjects } : [];
    });
  }
}
