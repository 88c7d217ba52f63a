import type { Machine, Transition } from "../../../../automata/machine";
import { eliminationSteps, type Gnfa } from "../../../../automata/regex/elimination";
import { printRegex } from "../../../../automata/regex/print";
import { pairKey } from "../../../../drawing/edges";
import { ELIMINATION } from "../../../../exercises/worksheet/phrases";
import { counted, quote } from "../../../../text/wording";
import { shortened } from "../../../machines/regex/shortened";
import { MOST_PLAYED, type Conversion, type Setting, type Step } from "./step";

const LONGEST_DRAWN_LABEL = 26;

export function playElimination(given: Machine, { budget, notation }: Setting): Conversion {
  const { initial, steps: removals, regex } = eliminationSteps(given, { budget });

  /** For drawing only: each label stands where a machine has a symbol. */
  function picture({ start, accept, states, edges }: Gnfa) {
    const rows = edges.map(
      ({ from, to, label }) => [from, to, printRegex(label, notation)] as const,
    );
    const transitions = rows.map(([from, to, label]): Transition => [
      from,
      shortened(label, LONGEST_DRAWN_LABEL),
      to,
    ]);
    const all = [start, ...states, accept];
    const machine = { alphabet: [], states: all, start: [start], accept: [accept], transitions };
    return (text: string, lit?: (from: string, to: string) => boolean, state?: string): Step => ({
      text,
      machine,
      lit: {
        states: state === undefined ? [] : [state],
        transitions: transitions.filter(([from, , to]) => lit?.(from, to)),
      },
      table: {
        head: ["From", "To", "Label"],
        rows,
        lit: (row) => lit?.(rows[row]![0], rows[row]![1]) ?? false,
      },
    });
  }

  let [before, show] = [initial, picture(initial)];
  const steps = [show(ELIMINATION.rule(initial))];
  if (removals.length > MOST_PLAYED) steps.push({ text: ELIMINATION.removeAll(removals.length) });
  for (const { removed, gnfa } of removals.length > MOST_PLAYED ? [] : removals) {
    const through = before.edges.filter(({ from, to }) => from !== to);
    const sources = through.filter(({ to }) => to === removed).map(({ from }) => from);
    const targets = through.filter(({ from }) => from === removed).map(({ to }) => to);
    const paths = new Set(sources.flatMap((from) => targets.map((to) => pairKey(from, to))));
    const ways = `${counted(sources.length, "way")} in and ${counted(targets.length, "way")} out`;
    const touches = (from: string, to: string): boolean => from === removed || to === removed;
    steps.push(show(`Remove ${quote(removed)} next. It has ${ways}.`, touches, removed));

    [before, show] = [gnfa, picture(gnfa)];
    const text =
      paths.size === 0
        ? `No path led through ${quote(removed)}, so no label changes.`
        : `What led through ${quote(removed)} is now part of ${counted(paths.size, "label")}.`;
    steps.push(show(text, (from, to) => paths.has(pairKey(from, to))));
  }
  const result = { regex: printRegex(regex, notation) };
  steps.push({ text: ELIMINATION.result(initial, result.regex) });
  return { steps, result };
}
