import type { SpecIssue } from "../../../exercises/contract";

export type Path = SpecIssue["path"];
export type Fields = Readonly<Record<string, unknown>>;

export function valueAt(value: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined) return value;
  const has = typeof value === "object" && value !== null && Object.hasOwn(value, key);
  return has ? valueAt((value as Fields)[key], rest) : undefined;
}

/** A copy with `part` at the path. `undefined` removes a field. */
export function withValue(value: unknown, [key, ...rest]: Path, part: unknown): unknown {
  if (key === undefined) return part;
  const inner = withValue(valueAt(value, [key]), rest, part);
  if (typeof key === "number") {
    return Object.assign(Array.isArray(value) ? [...(value as unknown[])] : [], { [key]: inner });
  }
  const fields = Object.entries({ ...(value as Fields), [key]: inner });
  return Object.fromEntries(fields.filter(([, each]) => each !== undefined));
}

export function isWithin(path: Path, above: Path): boolean {
  return above.every((key, index) => path[index] === key);
}
