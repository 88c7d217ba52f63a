// Blackboard names a file "Homework 1_jdoe_attempt_2025-01-31-10-15-30_q1.jff", with "attempt" in
// the instructor's language. Beside it lies a receipt, whose name ends in the time and ".txt".

const ATTEMPT = /^(?<stem>[^_]*_.+?)_[\p{L}\p{M} ]+_\d{4}(?:-\d\d){5}(?<rest>_.*|\.txt)$/u;
/** The download itself is "gradebook_CS240_Homework_2025-02-01-09-00-00". */
const DOWNLOAD = /^gradebook_/;

interface Attempt {
  /** The same for an attempt's receipt and its files. */
  readonly id: string;
  /** The assignment's title and the login. Both may hold the "_" that stands between them. */
  readonly stem: string;
  readonly isReceipt: boolean;
}

export function attemptOf(path: string): Attempt | undefined {
  const name = path.split(/[/\\]/).at(-1)!;
  const { stem, rest } = ATTEMPT.exec(name)?.groups ?? {};
  if (!stem || !rest || DOWNLOAD.test(name)) return undefined;
  return { id: path.slice(0, -rest.length), stem, isReceipt: rest === ".txt" };
}

/**
 * Gives the login in each of the names. Where no receipt states it, the title is what the names
 * have in common, so two logins are never cut down to one.
 */
export function loginsAmong(
  names: readonly string[],
  stated: readonly string[] = [],
): (name: string) => string | undefined {
  const stems = names.flatMap((name) => attemptOf(name)?.stem ?? []);
  const shared = new Map<string, string[]>();
  const compared = new Set<string>();
  for (const parts of Array.from(new Set(stems), (stem) => stem.split("_"))) {
    if (shared.has(parts[0]!)) compared.add(parts[0]!);
    const title = shared.get(parts[0]!) ?? parts;
    const differs = title.findIndex((part, at) => part !== parts[at] || at === parts.length - 1);
    shared.set(parts[0]!, differs < 0 ? title : title.slice(0, differs));
  }
  const known = new Set(stated);
  return (name) => {
    const parts = attemptOf(name)?.stem.split("_");
    if (!parts) return undefined;
    const from = (at: number): string => parts.slice(at).join("_");
    const told = parts.findIndex((_, at) => at > 0 && known.has(from(at)));
    const common = shared.get(parts[0]!)?.length ?? parts.length - 1;
    if (told > 0 && told <= common) return from(told);
    // A login has no space, and one letter before it is rather an initial than part of the title.
    const afterSpaces = parts.slice(0, -1).findLastIndex((part) => part.includes(" ")) + 1;
    // With nothing to compare, a title that has spaces is not taken to have "_" as well.
    if (afterSpaces > 0 && !compared.has(parts[0]!)) return from(afterSpaces);
    const isInitial = /^\p{Ll}$/u.test(parts[common - 1] ?? "");
    return from(Math.max(1, afterSpaces, isInitial ? common - 1 : common));
  };
}

/** A receipt begins "Name: Jane Doe (jdoe)". */
export function loginInReceipt(receipt: string): string | undefined {
  return /^.*\((\S+)\) *$/.exec(receipt.split("\n", 1)[0]!)?.[1];
}

/** What the student typed into the text box, as HTML. It is the receipt's second block. */
export function typedInReceipt(receipt: string): string | undefined {
  const [, heading = "", typed] =
    /\n\n(.*)[:：] *\n([^]*?)(?:\n\n.*[:：] *\n|$)/.exec(receipt) ?? [];
  if (typed === undefined || typed.startsWith("There is no student submission")) return undefined;
  // In other languages, only the markup tells an answer from the words for "none".
  return heading === "Submission Field" || /^\s*<\w/.test(typed) ? typed : undefined;
}
