const LONGEST_RANGE = 256;

/** Only letters and digits have an order that people know. */
export function isOrdered(symbol: string): boolean {
  return /^[\p{L}\p{Nd}]$/u.test(symbol);
}

/** The letters or the digits from `first` to `last`, if those two make a range. */
export function symbolRange(first: string, last: string): string[] | undefined {
  const start = first.codePointAt(0) ?? 0;
  const length = (last.codePointAt(0) ?? 0) - start + 1;
  if (!isOrdered(first) || !isOrdered(last)) return undefined;
  if (length < 2 || length > LONGEST_RANGE) return undefined;
  const symbols = Array.from({ length }, (_, step) => String.fromCodePoint(start + step));
  // `0-z` would take in the punctuation between them, which nobody means.
  return symbols.every(isOrdered) ? symbols : undefined;
}
