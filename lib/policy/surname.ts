const SUFFIX = /,?\s+(?:[JS]r\.?|II|III|IV)$/;

/**
 * A name with its surname first, for sorting. Rosters hold whole names, so the surname is what
 * stands before a comma, or else the last word.
 */
export function surnameFirst(name: string): string {
  const bare = name
    .replace(/\s*\([^()]*\)$/, "")
    .replace(SUFFIX, "")
    .trim();
  if (bare.includes(",")) return bare.replace(",", " ").replace(/\s+/g, " ");
  const words = bare.split(/\s+/);
  return [words.at(-1), ...words.slice(0, -1)].join(" ");
}
