// Answers that are filled in cell by cell. A wrong entry is one that stands elsewhere in the solution.
import type { Random } from "@/lib/exercises/variants/random";
import type { Makers } from "./makers";

type Path = readonly string[];
type Entry = string | boolean;

/** These say which row it is, and are not worked out. */
const HEADS = ["subset", "start"];

function cellsOf(value: unknown, path: Path = []): { path: Path; entry: Entry }[] {
  if (typeof value === "string" || typeof value === "boolean") return [{ path, entry: value }];
  return Object.entries(value ?? {})
    .filter(([name]) => !HEADS.includes(name))
    .flatMap(([name, part]) => cellsOf(part, [...path, name]));
}

function withEntries(answer: unknown, cells: ReturnType<typeof cellsOf>): unknown {
  const copy = structuredClone(answer) as Record<string, unknown>;
  for (const { path, entry } of cells) {
    const holder = path.slice(0, -1).reduce((part, name) => part[name] as typeof part, copy);
    holder[path.at(-1)!] = entry;
  }
  return copy;
}

export function tableMakers(solution: unknown): Makers {
  const cells = cellsOf(solution);
  const texts = cells.map(({ entry }) => entry).filter((entry) => typeof entry === "string");
  const guessed = ({ path, entry }: (typeof cells)[number], random: Random) => ({
    path,
    entry: typeof entry === "boolean" ? random.below(2) === 0 : random.pick(texts),
  });
  // The first number in a path counts the rows.
  const columnOf = (path: Path): string => path.join(".").replace(/\d+/, "");
  function oneRow(random: Random): unknown {
    const row = /\d+/.exec(random.pick(cells).path.join("."))?.[0];
    const model = cells.filter(({ path }) => /\d+/.exec(path.join("."))?.[0] === row);
    const repeated = cells.map((cell) => ({
      path: cell.path,
      entry: (model.find(({ path }) => columnOf(path) === columnOf(cell.path)) ?? model[0]!).entry,
    }));
    return withEntries(solution, repeated);
  }
  return {
    slip: (answer, random) => withEntries(answer, [guessed(random.pick(cells), random)]),
    random: (random) =>
      withEntries(
        solution,
        cells.map((cell) => guessed(cell, random)),
      ),
    tricks: { "One row repeated": oneRow },
  };
}
