const ORDERED = /^[\p{L}\p{Nd}]$/u;
const LONGEST_RANGE = 256;

/** The ways people type the empty word where one symbol could stand. */
export function isEmptyWordSign(text: string): boolean {
  return /^(?:[εϵɛ𝜀𝜖λ𝜆Λ]|\\(?:var)?epsilon|\\[lL]ambda)$/u.test(text);
}

/** The letters or the digits from `first` to `last`, if those two make a range. */
export function symbolRange(first: string, last: string): string[] | undefined {
  const start = first.codePointAt(0) ?? 0;
  const length = (last.codePointAt(0) ?? 0) - start + 1;
  if (!ORDERED.test(first) || !ORDERED.test(last)) return undefined;
  if (length < 2 || length > LONGEST_RANGE) return undefined;
  const symbols = Array.from({ length }, (_, step) => String.fromCodePoint(start + step));
  // `0-z` would take in the punctuation between them, which nobody means.
  return symbols.every((symbol) => ORDERED.test(symbol)) ? symbols : undefined;
}

/** Reads `0-9`, `0…9`, `0..9`, `[0-9]` and `[a-zA-Z_]`. */
export function readRange(text: string): string[] | undefined {
  const [, first, last] = /^(.)\s?(?:[-–…]|\.{2,3})\s?(.)$/u.exec(text) ?? [];
  if (first && last) return symbolRange(first, last);
  const inner = /^\[([^^\\\s,[\]][^\\\s,[\]]*)\]$/u.exec(text)?.[1];
  if (!inner || !/.[-–]./u.test(inner)) return undefined;
  const parts = Array.from(inner.matchAll(/(.)(?:[-–](.))?/gu), ([, from = "", to]) =>
    to === undefined ? [from] : symbolRange(from, to),
  );
  return parts.every((part) => part !== undefined) ? [...new Set(parts.flat())] : undefined;
}

/** Fills the gap in a list such as `0`, `1`, `…`, `9`. A gap that cannot be filled is left. */
export function fillEllipses(items: readonly string[]): string[] {
  return items.flatMap((item, index) => {
    if (item !== "…" && item !== "...") return [item];
    return symbolRange(items[index - 1] ?? "", items[index + 1] ?? "")?.slice(1, -1) ?? [item];
  });
}
