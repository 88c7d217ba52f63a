import { useMemo, type ReactNode } from "react";
import { Budget, LimitError } from "../../../automata/budget";
import type { Language, LanguageComparison } from "../../../languages/contract";
import { compareLanguages } from "../../../languages/registry";
import type { Runner } from "../../machines/simulator/runner";
import type { Obstacle } from "../../machines/simulator/subject";
import { useWitness, WitnessRun } from "../../machines/simulator/witness-run";
import { Stack } from "../../primitives/stack";
import { Agreeing, Differing, NotCompared } from "./compare-callouts";
import { operandsOf } from "./operand";
import { isTypedSort, TYPED_SORT_NAMES, typedSort, type TypedModule } from "./typed-sorts";
import { SLOT_NAMES, type SlotName, type Work } from "./work";

/** More than a finite comparison gets, since these are compared word by word. */
const STEPS = 12_000_000;

type Modules = ReadonlyMap<string, TypedModule<unknown>>;

interface Side {
  readonly name: SlotName;
  readonly language: Language;
  readonly runner?: Runner | Obstacle;
  readonly explain?: (word: string) => ReactNode;
}

function sideOf(work: Work, name: SlotName, modules: Modules): Side | Obstacle {
  const { sort, typed } = work[name];
  if (!isTypedSort(sort)) {
    const operands = operandsOf(work, [name]);
    return "obstacle" in operands ? operands : { name, language: operands[0]!.machine };
  }
  const own = modules.get(sort)!;
  const value = typed?.[sort] ?? typedSort(sort).blank(work.notation);
  const language = own.languageOf(value);
  if ("obstacle" in language) return { obstacle: `${name} is not ready. ${language.obstacle}` };
  const explain = own.explain && ((word: string) => own.explain?.(value, word, work.notation));
  return { name, language, explain, runner: own.runnerOf?.(value, work.notation) };
}

function compareSlots(
  work: Work,
  modules: Modules,
): { sides: Side[]; result: LanguageComparison } | Obstacle {
  const [left, right] = SLOT_NAMES.map((name) => sideOf(work, name, modules)) as [
    Side | Obstacle,
    Side | Obstacle,
  ];
  if ("obstacle" in left) return left;
  if ("obstacle" in right) return right;
  try {
    const result = compareLanguages(left.language, right.language, { budget: new Budget(STEPS) });
    return { sides: [left, right], result };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { obstacle: `These cannot be compared here. ${error.message}` };
  }
}

function SideRun({ runner, word }: { runner: Runner | Obstacle; word: string }): ReactNode {
  return <WitnessRun witness={useWitness(runner, word)} />;
}

function TypedCompare({ work, modules }: { work: Work; modules: Modules }): ReactNode {
  const found = useMemo(() => compareSlots(work, modules), [work, modules]);
  if ("obstacle" in found) return <NotCompared obstacle={found.obstacle} />;
  const { result, sides } = found;
  if (result.equal) return <Agreeing upTo={result.upTo} />;
  return (
    <Stack>
      <Differing difference={result} notation={work.notation} />
      {sides.map(
        ({ name, runner, explain }) =>
          (runner ?? explain) && (
            <Stack key={name} gap={2}>
              <h3>On {name}</h3>
              {runner ? (
                <SideRun runner={runner} word={result.witness} />
              ) : (
                explain?.(result.witness)
              )}
            </Stack>
          ),
      )}
    </Stack>
  );
}

/** The comparison, once the code of every sort is there. */
export async function loadTypedCompare(): Promise<{
  Compare: (props: { work: Work }) => ReactNode;
}> {
  const loading = TYPED_SORT_NAMES.map(
    async (name) => [name, await typedSort(name).load()] as const,
  );
  const modules = new Map(await Promise.all(loading));
  return { Compare: ({ work }) => <TypedCompare {...{ work, modules }} /> };
}
