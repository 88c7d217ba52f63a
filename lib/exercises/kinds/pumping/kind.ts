import { showWord } from "../../../automata/notation";
import type { Context, Kind, SolutionStep } from "../../contract";
import { tabled } from "../../steps";
import { quote, quoteWord } from "../../../text/wording";
import { checkStrategy, LEAST_CHECKED } from "./check";
import { describePass } from "../../pumping-game/explain";
import { MOST_EXPONENTS, type PumpingAnswer, type PumpingView } from "../../pumping-game/form";
import { gradeGame } from "../../pumping-game/grade";
import { checkGame, problemOf, type PumpingSpec } from "../../pumping-game/spec";
import type { Strategy } from "../../pumping-game/strategy";
import { gameTraits, languageInstructions, languageView } from "../../pumping-game/traits";
import { pumpingForm } from "./form";
import { referee } from "./grade";
import type { Language } from "../../patterns/language";
import { playRound, type Escape } from "./round";
import { joined, showNumber, showRuns } from "../../patterns/runs";
import { lemma, strategyOf } from "./spec";
import { everySplit } from "./splits";
import { starter } from "./starters";

const SHOWN_P = 3n;
const MOST_SHOWN_P = 6n;

/** The student gives the word and the exponents of an argument by the pumping lemma. */
export const pumpingKind: Kind<PumpingSpec, PumpingView, PumpingAnswer> = {
  ...pumpingForm,
  label: starter.label,
  starters: [starter],
  ...gameTraits,
  checkSpec: (spec, context) => checkGame(spec, lemma, context),
  grade: (spec, answer, context) => gradeGame(spec, answer, referee, context),

  view(spec) {
    return {
      ...languageView(spec),
      instructions: [
        ...languageInstructions(spec),
        "For all large `p`, your word must be in the language and have at least `p` symbols.",
        "For every split `xyz` of it with `|xy| ≤ p` and `|y| ≥ 1`, one of your exponents `i` must put `xyⁱz` outside the language.",
        `Give up to ${MOST_EXPONENTS} exponents. They may use \`p\`, \`|x|\` and \`|y|\`. You can write \`+\`, \`-\`, \`*\`, \`/\` (which rounds down), \`^\` and \`!\`.`,
        `Every split is checked up to \`p = ${LEAST_CHECKED}\` at least, and a sample for much larger \`p\`. A pass is a check, not a proof.`,
      ],
    };
  },

  solve(spec, context) {
    const { language, key } = problemOf(spec);
    const strategy = strategyOf(key, language);
    const pass = checkStrategy(language, strategy, context.budget);
    if ("sort" in pass) throw new Error("The problem's key does not pass.");
    const p = pass.from > SHOWN_P ? pass.from : SHOWN_P;
    return {
      answer: { word: key.word, exponents: key.exponents },
      steps: [
        {
          text: `Suppose that the language is regular, with pumping length \`p\`. Take the word ${quote(key.word)}, which is in the language and has at least \`p\` symbols${pass.from > 1n ? ` once \`p\` is raised to ${pass.from} or more` : ""}.`,
        },
        {
          text: `The lemma promises a split \`xyz\` with \`|xy| ≤ p\` and \`|y| ≥ 1\` that stays in the language however it is pumped. Whichever split that is, pump it with ${quote(key.exponents)}.`,
        },
        ...(p <= MOST_SHOWN_P ? [splitTable(language, strategy, p, context)] : []),
        { text: describePass(pass) },
      ],
    };
  },
};

function splitTable(
  language: Language,
  strategy: Strategy,
  p: bigint,
  { budget, notation }: Context,
): SolutionStep {
  const escapes: Escape[] = [];
  const keep = (escape: Escape): unknown => escapes.push(escape);
  playRound(language, strategy, p, (word) => everySplit(word, p, true), budget, keep);
  const word = joined(...escapes[0]!.parts);
  return tabled(
    `For ${quote(`p = ${p}`)} the word is ${quoteWord(showRuns(word), notation)}. Each of its splits leaves the language.`,
    ["x", "y", "z", "i", "xyⁱz"],
    escapes.map(({ parts, exponent, result }) => [
      ...parts.map((part) => showWord(showRuns(part), notation)),
      showNumber(exponent),
      result ? showWord(showRuns(result), notation) : "too many changes of symbol",
    ]),
  );
}
