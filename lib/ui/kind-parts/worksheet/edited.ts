/** The texts with one replaced. A draft may be for an older problem, so it is fitted to the table. */
export function edited(
  texts: readonly string[] | undefined,
  length: number,
  index: number,
  text: string,
): string[] {
  return Array.from({ length }, (_, i) => (i === index ? text : (texts?.[i] ?? "")));
}
