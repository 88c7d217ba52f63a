import type { Book, Dialect } from "../automata/notation";
import type { Starter } from "./contract";
import { KIND_NAMES, kindNamed, type KindName } from "./registry";

export interface StarterGroup {
  readonly title: string;
  readonly lead: string;
  readonly choices: readonly Pick<Starter, "id" | "label" | "detail">[];
}

interface Example extends Pick<Starter, "title" | "statement"> {
  readonly kind: KindName;
  readonly spec: object;
}

const HEADINGS: Record<Starter["group"], Omit<StarterGroup, "choices">> = {
  build: {
    title: "Build a machine, an expression or a grammar",
    lead: "Graded by language, with a counterexample and partial credit.",
  },
  method: { title: "Show the method", lead: "Graded cell by cell. A slip is not punished twice." },
  reason: { title: "Reason and prove", lead: "All but written answers are graded automatically." },
};

const STARTERS = KIND_NAMES.flatMap((kind) =>
  kindNamed(kind).starters.map((starter) => ({ ...starter, kind })),
);

export const STARTER_GROUPS: readonly StarterGroup[] = Object.entries(HEADINGS).map(
  ([name, heading]) => ({
    ...heading,
    choices: STARTERS.filter(({ group }) => group === name).map(({ id, label, detail }) => ({
      id,
      label,
      detail,
    })),
  }),
);

export function exampleFor(
  id: string | undefined,
  dialect: Dialect,
  book?: Book,
): Example | undefined {
  const starter = STARTERS.find((other) => other.id === id);
  if (!starter) return undefined;
  const { kind, title, statement } = starter;
  return { kind, title, statement, spec: starter.spec(dialect, book) };
}

/** What the "New problem" page calls a problem with these fields. */
export function starterLabel(name: string, fields: Readonly<Record<string, unknown>>): string {
  const kind = kindNamed(name);
  const id = kind.starterOf(fields);
  return (kind.starters.find((starter) => starter.id === id) ?? kind).label;
}
