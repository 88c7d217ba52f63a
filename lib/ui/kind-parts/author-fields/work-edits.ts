import type { Work } from "../../../server/problems/problem-drafts";
import { valueAt, withValue, type Fields, type Path } from "./paths";

const HEADER: readonly unknown[] = ["title", "statement", "topic", "difficulty"];

/** Paths are those of a problem file, and of the checks: a spec's fields stand beside the title. */
function located(path: Path): Path {
  return HEADER.includes(path[0]) ? ["problem", ...path] : ["problem", "spec", ...path];
}

export function fieldOf(work: Work, path: Path): unknown {
  return valueAt(work, located(path));
}

export function withField(work: Work, path: Path, value: unknown): Work {
  return withValue(work, located(path), value) as Work;
}

/** One side of a choice, such as "drawn" against "a regular expression". */
export interface Mode {
  readonly id: string;
  /** The fields that belong to it, with the values that they start from. */
  readonly fields: Fields;
}

/** The fields of the mode that is left are set aside, so that going back loses nothing. */
export function switchMode(work: Work, at: Path, from: Mode, to: Mode): Work {
  const keyOf = ({ id }: Mode): string => [...at, id].join("/");
  const held = Object.keys(from.fields).map(
    (name) => [name, fieldOf(work, [...at, name])] as const,
  );
  const entered = Object.entries(work.aside?.[keyOf(to)] ?? to.fields);
  const changes = [...held.map(([name]) => [name, undefined] as const), ...entered];
  return changes.reduce<Work>((sofar, [name, value]) => withField(sofar, [...at, name], value), {
    ...work,
    aside: { ...work.aside, [keyOf(from)]: Object.fromEntries(held) },
  });
}
