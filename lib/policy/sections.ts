/** How rosters join the sections of one student: "A and B", "A, B, and C", "A, B". */
const BETWEEN = /, and | and |, /g;

export function partsOf(joined: string): string[] {
  return joined.split(BETWEEN).filter(Boolean);
}

/** What a student's section may stand for: all of it, or each of the sections that it joins. */
export function sectionsIn(joined: string | null): string[] {
  return joined === null ? [] : [...new Set([joined, ...partsOf(joined)])];
}

/** A section's own name may hold "and" or a comma, so it may span several parts. */
export function isInSection(joined: string | null, section: string): boolean {
  if (joined === null || !joined.includes(section)) return false;
  const fenced = (text: string): string => `\n${text.replaceAll(BETWEEN, "\n")}\n`;
  return fenced(joined).includes(fenced(section));
}
