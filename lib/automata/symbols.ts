/** Whether a database and every encoding can hold the text: no NUL and no lone surrogate. */
export function isCleanText(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i)!;
    if (point > 0xffff) i++;
    else if (point === 0 || (point >= 0xd800 && point <= 0xdfff)) return false;
  }
  return true;
}

/** For text that quotes users, where refusing it would lose their work or a result. */
export function toStorable(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, "\uFFFD");
}

/** A symbol is one Unicode character, which may take two UTF-16 units. */
export function isSymbol(text: string): boolean {
  return text.length === ((text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1) && isCleanText(text);
}

/** Code-point order. The order of `<` and `sort()` puts astral characters before U+E000. */
function compareCodePoints(left: string, right: string): number {
  for (let i = 0; i < left.length && i < right.length; i++) {
    const difference = left.codePointAt(i)! - right.codePointAt(i)!;
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

/** The union of the alphabets, in code-point order. */
export function sortedSymbols(...alphabets: (readonly string[])[]): string[] {
  const symbols = new Set<string>();
  for (const alphabet of alphabets) for (const symbol of alphabet) symbols.add(symbol);
  return [...symbols].sort(compareCodePoints);
}
