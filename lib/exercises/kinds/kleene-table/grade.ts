import { toGnfa } from "../../../automata/regex/elimination";
import { kleeneStep, kleeneTables } from "../../../automata/regex/kleene";
import type { Regex } from "../../../automata/regex/syntax";
import type { Context, Mark } from "../../contract";
import { detourSlips } from "../../worksheet/detour-slips";
import { givenOf } from "../../worksheet/given";
import { labelOf, NO_PATH } from "../../worksheet/labels";
import { CELL_SCORING, markOf, type Verdict } from "../../worksheet/marking";
import { languagesOver, regexVerdict } from "../../worksheet/regex-cells";
import { listed, quote } from "../../../text/wording";
import { eachCell, kleeneCell, RESULT_CELL, type KleeneAnswer } from "./form";
import type { KleeneSpec } from "./spec";

export function gradeKleene(spec: KleeneSpec, answer: KleeneAnswer, context: Context): Mark {
  const { budget, notation } = context;
  const machine = givenOf(spec);
  const { states } = machine;
  const languages = languagesOver(machine.alphabet, context);
  const { tables: truths, regex } = kleeneTables(machine, budget);
  const labels = toGnfa(machine, budget);
  const written = eachCell(states.length, (i, j, k) => languages.read(answer.tables[k]?.[i]?.[j]));
  // What the student had to work from, with the true value where they left a blank.
  const own = eachCell(states.length, (i, j, k) => written[k]![i]![j] ?? truths[k]![i]![j]!);
  const following: ReturnType<typeof kleeneStep>[] = [];

  const judge = (i: number, j: number, k: number): Verdict => {
    const namedCell = kleeneCell(i, j, k);
    const ends = `from ${quote(states[i]!)} to ${quote(states[j]!)}`;
    const cell = { sort: "cell", written: written[k]![i]![j], truth: truths[k]![i]![j]! };
    if (k === 0) {
      const label = labelOf(labels, states[i]!, states[j]!);
      const message = `Staying where you are is a path too, so each \`R(i,i,0)\` includes ${quote(notation.emptyWord)}.`;
      const slips = i === j ? [{ code: "no-empty-path", regex: label, message }] : [];
      const paths = `path of at most one move ${ends}`;
      return regexVerdict(
        namedCell,
        { ...cell, copy: label, paths, slips: () => slips },
        languages,
      );
    }
    const [before, via] = [own[k - 1]!, k - 1];
    const [direct, into, loop, out] = [
      before[i]![j]!,
      before[i]![via]!,
      before[via]![via]!,
      before[via]![j]!,
    ];
    return regexVerdict(
      namedCell,
      {
        ...cell,
        following: () => (following[k] ??= kleeneStep(before, via, budget))[i]![j]!,
        copy: direct,
        paths: `path ${ends}, with at most ${listed(states.slice(0, k).map(quote))} in between,`,
        slips: () => detourSlips({ via: states[via]!, direct, into, loop, out }),
      },
      languages,
    );
  };

  const last = own.at(-1)!;
  const parts = machine.start.flatMap((from) =>
    machine.accept.map((to) => last[states.indexOf(from)]![states.indexOf(to)]!),
  );
  const united: Regex = parts.length > 1 ? { kind: "union", parts } : (parts[0] ?? NO_PATH);
  const result = regexVerdict(
    RESULT_CELL,
    {
      sort: "cell",
      written: languages.read(answer.regex),
      truth: regex,
      following: () => united,
      copy: parts[0],
      paths: "path from the start to an accepting state",
    },
    languages,
  );
  return markOf([...eachCell(states.length, judge).flat(2), result], CELL_SCORING);
}
