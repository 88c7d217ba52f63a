import { showWord } from "../../../automata/notation";
import { quote, quoteWord } from "../../../text/wording";
import type { Context, Kind, SolutionStep } from "../../contract";
import type { Language } from "../../patterns/language";
import { joined, showNumber, showRuns } from "../../patterns/runs";
import { describePass } from "../../pumping-game/explain";
import { MOST_EXPONENTS, type PumpingAnswer, type PumpingView } from "../../pumping-game/form";
import { gradeGame } from "../../pumping-game/grade";
import {
  checkGame,
  problemOf,
  readStrategy,
  type Lemma,
  type PumpingSpec,
} from "../../pumping-game/spec";
import type { Strategy } from "../../pumping-game/strategy";
import { gameTraits, languageInstructions, languageView } from "../../pumping-game/traits";
import { tabled } from "../../steps";
import { contextFreePumpingForm, EXPONENT_NAMES } from "./form";
import { referee } from "./referee";
import { checkStrategy, LEAST_CHECKED, playRound, type Escape } from "./round";
import { splitsNear } from "./splits";
import { starter } from "./starters";

const SHOWN_P = 3n;

const lemma: Lemma = {
  names: EXPONENT_NAMES,
  keyFault(language, key, { budget, notation }) {
    const outcome = checkStrategy(language, key, budget);
    if (!("sort" in outcome)) return undefined;
    return `${referee.describe(outcome, notation)} Correct the key, or check that the language is not context-free.`;
  },
};

/** The student gives the word and the exponents of an argument that a language is not context-free. */
export const contextFreePumpingKind: Kind<PumpingSpec, PumpingView, PumpingAnswer> = {
  ...contextFreePumpingForm,
  ...gameTraits,
  label: starter.label,
  starters: [starter],
  checkSpec: (spec, context) => checkGame(spec, lemma, context),
  grade: (spec, answer, context) => gradeGame(spec, answer, referee, context),

  view: (spec) => ({
    ...languageView(spec),
    instructions: [
      ...languageInstructions(spec),
      "For all large `p`, your word must be in the language and have at least `p` symbols.",
      "For every split `uvwxy` of it with `|vwx| ≤ p` and `|vx| ≥ 1`, one of your exponents `i` must put `uvⁱwxⁱy` outside the language. Some books call the parts `uvxyz`.",
      `Give up to ${MOST_EXPONENTS} exponents, which may use \`p\`. Each split needs only one of them to work.`,
      `Every split is checked up to \`p = ${LEAST_CHECKED}\` at least, and a sample for much larger \`p\`. A pass is a check, not a proof.`,
    ],
  }),

  solve(spec, context) {
    const { language, key } = problemOf(spec);
    const strategy = readStrategy(key, language, EXPONENT_NAMES);
    const pass = checkStrategy(language, strategy, context.budget);
    if ("sort" in pass) throw new Error("The problem's key does not pass.");
    const steps = [
      {
        text: `Suppose that the language is context-free, with pumping length \`p\`. Take the word ${quote(key.word)}, which is in it and long enough.`,
      },
      {
        text: `The lemma promises a split \`uvwxy\` with \`|vwx| ≤ p\` and \`|vx| ≥ 1\` that stays in the language however it is pumped. Whichever split that is, pump it with ${quote(key.exponents)}.`,
      },
      ...(pass.from <= SHOWN_P ? [caseTable(language, strategy, context)] : []),
      { text: describePass(pass) },
    ];
    return { answer: { word: key.word, exponents: key.exponents }, steps };
  },
};

/** One split for each choice of the symbols that v and x hold, as the cases of a proof go. */
function caseTable(
  language: Language,
  strategy: Strategy,
  { budget, notation }: Context,
): SolutionStep {
  const cases = new Map<string, Escape>();
  const keep = (escape: Escape): void => {
    const [, v, , x] = escape.parts;
    const name = [v, x].map((piece) => piece.map(({ symbol }) => symbol).join("")).join(" ");
    if (!cases.has(name)) cases.set(name, escape);
  };
  playRound(
    { language, strategy, budget },
    SHOWN_P,
    (word) => splitsNear(word, SHOWN_P, SHOWN_P),
    keep,
  );
  const escapes = [...cases.values()];
  const word = quoteWord(showRuns(joined(...escapes[0]!.parts)), notation);
  return tabled(
    `For ${quote(`p = ${SHOWN_P}`)} the word is ${word}. Here is one split for each choice of the symbols in v and x. Each leaves the language.`,
    [..."uvwxy", "i", "uvⁱwxⁱy"],
    escapes.map(({ parts, exponent, result }) => {
      const pumped = result ? showWord(showRuns(result), notation) : "too many changes of symbol";
      return [
        ...parts.map((part) => showWord(showRuns(part), notation)),
        showNumber(exponent),
        pumped,
      ];
    }),
  );
}
