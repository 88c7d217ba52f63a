import { findAmbiguity } from "../../../../context-free/comparison/ambiguity";
import { cyk } from "../../../../context-free/cyk";
import type { Grammar } from "../../../../context-free/grammar";
import { isGrammar, isPda, type ContextFree } from "../../../../context-free/language";
import { hasForm } from "../../../../context-free/normal-forms";
import type { Pda } from "../../../../context-free/pda";
import { grammarToPda, pdaToGrammar } from "../../../../context-free/pushdown/convert";
import { grammarToMachine, machineToGrammar } from "../../../../context-free/regular";
import { printGrammar } from "../../../../context-free/text/print";
import { readGrammar } from "../../../../context-free/text/read";
import { toChomsky } from "../../../../context-free/transforms/chomsky";
import {
  removeEmptyRules,
  removeUnitRules,
  removeUseless,
} from "../../../../context-free/transforms/simplify";
import { pdaDefects } from "../../../../context-free/validate-pda";
import type { Step as WorkedStep, Worked } from "../../../../context-free/working";
import { PUSHDOWN } from "../../../../drawing/pushdown";
import { counted, quoteWord } from "../../../../text/wording";
import { MachineDiagram } from "../../../machines/diagram/machine-diagram";
import { GrammarRules } from "../../../machines/grammar/grammar-rules";
import { WordTrees } from "../../../machines/grammar/word-trees";
import { blankPda } from "../../../machines/pushdown/blank";
import { withinBudget, type Obstacle } from "../../../machines/simulator/subject";
import { typedWord } from "../../../machines/simulator/words";
import { Hint } from "../../../primitives/stack";
import { operandsOf } from "../operand";
import { drawnLanguage } from "../drawn-language";
import type { SlotName, Work } from "../work";
import type { Played, Setting, Step } from "./step";

const MOST_MOVES_DRAWN = 100;
const LONGEST_CYK_WORD = 30;

type Playing = Omit<Played, "alphabet"> | Obstacle;

function languageOf(work: Work, name: SlotName): ContextFree | Obstacle {
  const { sort, typed } = work[name];
  const notReady = (reason: string): Obstacle => ({ obstacle: `${name} is not ready. ${reason}` });
  if (sort === "grammar") {
    const reading = readGrammar(typed?.grammar?.text ?? "");
    return reading.ok ? reading.grammar : notReady(reading.defects[0]!.message);
  }
  if (sort === "pda") {
    const pda = drawnLanguage(typed?.pda ?? { machine: blankPda([], work.notation) }, pdaDefects);
    return "obstacle" in pda ? notReady(pda.obstacle) : pda;
  }
  const operands = operandsOf(work, [name]);
  return "obstacle" in operands ? operands : operands[0]!.machine;
}

/** A grammar's machine has three states, with long labels between them. */
function inRow(pda: Pda): Pda {
  return { ...pda, layout: { states: pda.states.map((name, i) => ({ name, x: 200 * i, y: 0 })) } };
}

function shown(steps: readonly WorkedStep[], { notation }: Setting): Step[] {
  const diagram = (pda: Pda) =>
    pda.transitions.length > MOST_MOVES_DRAWN ? (
      <Hint>With {counted(pda.transitions.length, "move")}, it is too large to draw here.</Hint>
    ) : (
      <MachineDiagram
        sort={PUSHDOWN}
        machine={inRow(pda)}
        label="Diagram of this step"
        notation={notation}
      />
    );
  return steps.map(({ grammar, pda, ...step }) => ({
    ...step,
    view: grammar ? (
      <GrammarRules {...{ grammar, notation }} label="Grammar of this step" />
    ) : (
      pda && diagram(pda)
    ),
  }));
}

function endingInGrammar({ result, steps }: Worked<Grammar>, setting: Setting): Playing {
  const grammar = { text: printGrammar(result, setting.notation) };
  const all = steps.at(-1)?.grammar
    ? steps
    : [...steps, { text: "The result is:", grammar: result }];
  return { steps: shown(all, setting), result: { sort: "grammar", typed: { grammar } } };
}

const TRANSFORMS = {
  chomsky: toChomsky,
  useless: removeUseless,
  empty: removeEmptyRules,
  unit: removeUnitRules,
};

function playCyk(given: Grammar, text: string, setting: Setting): Playing {
  const { budget, notation } = setting;
  const typed = typedWord(text, given.alphabet);
  if ("obstacle" in typed) return typed;
  if ([...typed.word].length > LONGEST_CYK_WORD) {
    return { obstacle: `A table is shown for a word of up to ${LONGEST_CYK_WORD} symbols.` };
  }
  const isReady = hasForm(given, "chomsky");
  const grammar = isReady ? given : toChomsky(given, budget).result;
  const first = isReady
    ? "The grammar is in Chomsky normal form, as CYK needs."
    : "First put the grammar in Chomsky normal form.";
  const { steps } = cyk(grammar, typed.word, budget, notation);
  return {
    steps: shown(
      [{ text: first }, ...steps].map((step) => ({ ...step, grammar })),
      setting,
    ),
  };
}

function playAmbiguity(grammar: Grammar, { budget, notation }: Setting): Playing {
  const found = findAmbiguity(grammar, { budget });
  if (!("word" in found)) {
    const text = `No word of up to ${counted(found.upTo, "symbol")} has two parse trees. A longer one might.`;
    return { steps: [{ text }] };
  }
  const { word } = found;
  const text = `${quoteWord(word, notation)} is a shortest word with two parse trees.`;
  return { steps: [{ text, view: <WordTrees {...{ grammar, word, notation }} /> }] };
}

function play(id: string, language: ContextFree, word: string, setting: Setting): Playing {
  const { budget, notation } = setting;
  if (isPda(language)) return endingInGrammar(pdaToGrammar(language, budget), setting);
  if (!isGrammar(language)) return endingInGrammar(machineToGrammar(language, budget), setting);
  if (id === "cyk") return playCyk(language, word, setting);
  if (id === "ambiguity") return playAmbiguity(language, setting);
  if (id === "to-pda") {
    const { result, steps } = grammarToPda(language, blankPda([], notation), budget);
    return {
      steps: shown(steps, setting),
      result: { sort: "pda", typed: { pda: { machine: inRow(result) } } },
    };
  }
  if (id === "to-machine") {
    const worked = grammarToMachine(language, budget);
    if (!worked) return { obstacle: "This grammar is neither right-linear nor left-linear." };
    return { steps: shown(worked.steps, setting), result: { machine: worked.result } };
  }
  return endingInGrammar(TRANSFORMS[id as keyof typeof TRANSFORMS](language, budget), setting);
}

/** Works one of the methods that `contextFreeOffers` lists for the open slot. */
export function playContextFree(
  id: string,
  work: Work,
  open: SlotName,
  word: string,
): Played | Obstacle {
  const language = languageOf(work, open);
  if ("obstacle" in language) return language;
  return withinBudget("This grows too large for the playground.", (budget) => ({
    ...play(id, language, word, { budget, notation: work.notation }),
    alphabet: language.alphabet,
  }));
}
