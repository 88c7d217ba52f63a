/**
 * Gives each name one character. A name that fits stays; another gets its first letter if that is
 * in the pool and free, or else the next free one. The pool must have enough.
 */
export function oneCharacterNames(
  names: readonly string[],
  pool: readonly string[],
  fits: (name: string) => boolean,
): Map<string, string> {
  const kept = new Set(names.filter(fits));
  const free = new Set(pool.filter((character) => !kept.has(character)));
  return new Map(
    names.map((name) => {
      if (kept.has(name)) return [name, name];
      const initial = /[A-Za-z]/.exec(name)?.[0].toUpperCase() ?? "";
      const [next = ""] = free.has(initial) ? [initial] : free;
      free.delete(next);
      return [name, next];
    }),
  );
}
