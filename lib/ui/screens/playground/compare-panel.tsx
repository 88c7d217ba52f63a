import { useMemo, type ReactNode } from "react";
import { compare } from "../../../automata/compare";
import { Stack } from "../../primitives/stack";
import { useOnDemand } from "../../primitives/use-on-demand";
import { Replay } from "../../machines/simulator/replay";
import { withinBudget } from "../../machines/simulator/subject";
import { Agreeing, Differing, NotCompared } from "./compare-callouts";
import { operandsOf } from "./operand";
import { isTypedSort } from "./typed-sorts";
import { SLOT_NAMES, type Work } from "./work";

function compareSlots(work: Work) {
  const operands = operandsOf(work, SLOT_NAMES);
  if ("obstacle" in operands) return operands;
  return withinBudget("These are too large to compare in the playground.", (budget) => ({
    comparison: compare(operands[0]!.machine, operands[1]!.machine, budget),
    sides: operands.map(({ name, source, machine }) => ({
      label: name,
      source,
      alphabet: machine.alphabet,
    })),
  }));
}

const loadCompare = async () => (await import("./typed-compare")).loadTypedCompare();

export function ComparePanel({ work }: { work: Work }): ReactNode {
  const isTyped = SLOT_NAMES.some((name) => isTypedSort(work[name].sort));
  const { loaded, failure } = useOnDemand(loadCompare, isTyped);
  if (!isTyped) return <FiniteCompare work={work} />;
  return loaded ? <loaded.Compare work={work} /> : failure;
}

function FiniteCompare({ work }: { work: Work }): ReactNode {
  const { notation } = work;
  const found = useMemo(() => compareSlots(work), [work]);
  if ("obstacle" in found) return <NotCompared obstacle={found.obstacle} />;
  const { comparison, sides } = found;
  if (comparison.equal) return <Agreeing />;
  const { witness } = comparison;
  return (
    <Stack>
      <Differing difference={comparison} notation={notation} isShortest />
      <Replay key={witness} word={witness} sides={sides} notation={notation} />
    </Stack>
  );
}
