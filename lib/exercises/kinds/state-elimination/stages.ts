import { isBlank, type NamedCell } from "../../worksheet/cells";
import { quote } from "../../../text/wording";

export interface Label {
  readonly from: string;
  readonly to: string;
  readonly label: string;
}

/** One removal, with the labels that it changes. The others are carried forward. */
export interface Removal {
  readonly remove: string;
  readonly labels: readonly Label[];
}

/** The generalised automaton to start from. Its own start and accepting state are never removed. */
export interface Beginning {
  readonly start: string;
  readonly accept: string;
  readonly states: readonly string[];
}

export interface Stage {
  readonly removed: string;
  /** The states that edges may leave, and those that they may enter, after the removal. */
  readonly sources: readonly string[];
  readonly targets: readonly string[];
  /** Undefined for a label that is carried forward. */
  typed(from: string, to: string): string | undefined;
}

/** The removals, as far as each names a state that is still there. */
export function stagesOf({ start, accept, states }: Beginning, steps: readonly Removal[]): Stage[] {
  const stages: Stage[] = [];
  let left = states;
  for (const { remove, labels } of steps) {
    if (!left.includes(remove)) break;
    left = left.filter((state) => state !== remove);
    stages.push({
      removed: remove,
      sources: [start, ...left],
      targets: [...left, accept],
      typed: (from, to) =>
        labels.find((edge) => edge.from === from && edge.to === to && !isBlank(edge.label))?.label,
    });
  }
  return stages;
}

/** Each pair of states that may have an edge. */
export function pairsOf({
  sources,
  targets,
}: Pick<Stage, "sources" | "targets">): [string, string][] {
  return sources.flatMap((from) => targets.map((to): [string, string] => [from, to]));
}

export function labelCell(step: number, stage: Stage, from: string, to: string): NamedCell {
  return {
    cell: `steps.${step}.${stage.sources.indexOf(from)}.${stage.targets.indexOf(to)}`,
    name: `the label from ${quote(from)} to ${quote(to)} after removing ${quote(stage.removed)}`,
  };
}

export function removalCell(step: number): NamedCell {
  return { cell: `steps.${step}.remove`, name: `step ${step + 1}` };
}
