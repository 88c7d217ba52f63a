import { eliminateState, eliminationSteps, type Gnfa } from "../../../automata/regex/elimination";
import type { Context, Mark } from "../../contract";
import { detourSlips, type Detour } from "../../worksheet/detour-slips";
import { givenOf } from "../../worksheet/given";
import { labelOf, NO_PATH } from "../../worksheet/labels";
import { markOf, type Gap, type Verdict } from "../../worksheet/marking";
import { languagesOver, regexVerdict } from "../../worksheet/regex-cells";
import { counted, listed, quote } from "../../../text/wording";
import type { EliminationAnswer } from "./form";
import type { EliminationSpec } from "./spec";
import { labelCell, pairsOf, stagesOf } from "./stages";

const SCORING =
  "The score is the share of changed labels that are right, over all the removals. A label that follows correctly from an earlier slip of yours counts as right. Labels that stay as they were do not count, and nor does the largest group of right labels that are all the same. Changes that a slip hid from you are forgiven, one for each label that you earned. Full marks need every state removed, and every label truly right.";

export function gradeElimination(
  spec: EliminationSpec,
  answer: EliminationAnswer,
  context: Context,
): Mark {
  const { budget } = context;
  const machine = givenOf(spec);
  const languages = languagesOver(machine.alphabet, context);
  const order = answer.steps.map(({ remove }) => remove);
  const { initial, steps } = eliminationSteps(machine, { order, budget });
  const truths = [initial, ...steps.map(({ gnfa }) => gnfa)];
  const verdicts: Verdict[] = [];
  let hidden = 0;
  let own = initial;

  for (const [step, stage] of stagesOf(initial, answer.steps).entries()) {
    const { removed } = stage;
    const [before, trueBefore, truth] = [own, truths[step]!, truths[step + 1]!];
    const begun = pairsOf(stage).some((pair) => stage.typed(...pair) !== undefined);
    let following: Gnfa | undefined;
    const edges = pairsOf(stage).map(([from, to]) => {
      const typed = languages.read(stage.typed(from, to));
      const detour = detourOf(before, from, removed, to);
      const label = typed ?? detour.direct;
      const isDue = isOpen(detourOf(trueBefore, from, removed, to));
      if (!typed && !isDue && !isOpen(detour)) return { from, to, label };
      const verdict = regexVerdict(
        labelCell(step, stage, from, to),
        {
          sort: "label",
          written: label,
          truth: labelOf(truth, from, to),
          following: () =>
            labelOf((following ??= eliminateState(before, removed, budget)), from, to),
          copy: detour.direct,
          paths: `path from ${quote(from)} to ${quote(to)}, with at most ${listed(order.slice(0, step + 1).map(quote))} in between,`,
          slips: () => detourSlips(detour),
        },
        languages,
      );
      if (verdict.mark === "wrong" && !begun) {
        verdicts.push({
          ...verdict,
          blank: true,
          fault: () => ({ repair: verdict.fault().repair }),
        });
      } else if (!verdict.copied) {
        verdicts.push(verdict);
      } else {
        if (isDue && verdict.mark === "follows") hidden++;
        if (typed) verdicts.push({ ...verdict, weight: 0 });
      }
      return { from, to, label };
    });
    own = { ...truth, edges: edges.filter(({ label }) => label !== NO_PATH) };
  }

  const left = steps.slice(order.length).map(({ removed }) => removed);
  const unstarted = left.reduce(
    (sum, state, i) => sum + changesOf(truths[order.length + i]!, state),
    0,
  );
  const earned = verdicts.filter(({ mark, copied }) => mark !== "wrong" && !copied).length;
  const undone = unstarted + Math.max(0, hidden - earned);
  return markOf(verdicts, SCORING, { undone, gap: left.length > 0 ? gapOf(left) : undefined });
}

function detourOf(gnfa: Gnfa, from: string, via: string, to: string): Detour {
  return {
    via,
    direct: labelOf(gnfa, from, to),
    into: labelOf(gnfa, from, via),
    loop: labelOf(gnfa, via, via),
    out: labelOf(gnfa, via, to),
  };
}

function isOpen({ into, out }: Detour): boolean {
  return into.kind !== "empty-set" && out.kind !== "empty-set";
}

function changesOf({ edges }: Gnfa, state: string): number {
  const others = edges.filter(({ from, to }) => from !== to);
  return (
    others.filter(({ to }) => to === state).length *
    others.filter(({ from }) => from === state).length
  );
}

function gapOf(left: readonly string[]): Gap {
  return {
    summary: `You still have ${counted(left.length, "state")} to remove.`,
    repair: `Go on to remove ${listed(left.map(quote))}.`,
  };
}
