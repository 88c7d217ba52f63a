/** A value goes into the group of each of its keys. */
export function groupBy<Value, Key>(
  values: readonly Value[],
  keysFor: (value: Value) => readonly Key[],
): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) {
    for (const key of keysFor(value)) {
      if (groups.get(key)?.push(value) === undefined) groups.set(key, [value]);
    }
  }
  return groups;
}
