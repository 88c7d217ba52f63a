/** Says whether a text, under this key of an audit entry's details, names the person. */
export type Names = (text: string, key: string) => boolean;

export interface Split {
  /** The parts that are about the person. */
  readonly theirs: readonly unknown[];
  /** The details without them, or `undefined` when nothing of anybody else would be left. */
  readonly rest: unknown;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

function listedIn(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  if (!isObject(value)) return 0;
  return Object.values(value).reduce((sum: number, part) => sum + listedIn(part), 0);
}

/**
 * Takes the person out of details of any shape, so that a new action cannot be forgotten. An element
 * of a list goes whole if it names them anywhere. Outside lists, the nearest object goes.
 */
export function splitDetails(details: unknown, names: Names): Split {
  const theirs: unknown[] = [];

  function mentions(value: unknown, key: string): boolean {
    if (typeof value === "string") return names(value, key);
    if (Array.isArray(value)) return value.some((part) => mentions(part, key));
    return isObject(value) && Object.entries(value).some(([name, part]) => mentions(part, name));
  }

  function without(value: unknown, key: string): unknown {
    if (Array.isArray(value)) {
      theirs.push(
        ...value.filter((part) => mentions(part, key)).map((part: unknown) => ({ [key]: part })),
      );
      return value.filter((part) => !mentions(part, key));
    }
    if (!isObject(value)) return value;
    const entries = Object.entries(value);
    if (!entries.some(([name, part]) => typeof part === "string" && names(part, name))) {
      return Object.fromEntries(entries.map(([name, part]) => [name, without(part, name) ?? null]));
    }
    theirs.push(value);
    return undefined;
  }

  const rest = without(details, "");
  const wasAllTheirs = listedIn(details) > 0 && listedIn(rest) === 0;
  return rest === undefined || wasAllTheirs
    ? { theirs: [details], rest: undefined }
    : { theirs, rest };
}
