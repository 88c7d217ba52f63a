/** Without case and accents. */
export function folded(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();
}

/** Whether the text holds every word of the search, in any order, case and accents aside. */
export function matchesWords(text: string, search: string): boolean {
  const plain = folded(text);
  return folded(search)
    .split(/[\s,]+/)
    .every((word) => plain.includes(word));
}
