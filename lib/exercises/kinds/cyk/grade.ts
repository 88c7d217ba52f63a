import { cyk, cykCell, type CykTable } from "../../../context-free/cyk";
import type { Grammar } from "../../../context-free/grammar";
import { quote } from "../../../text/wording";
import { instanceOf, type GivenGrammar } from "../../context-free/given-grammar";
import type { Context, Mark } from "../../contract";
import { ACCEPTED_CELL, setIn } from "../../worksheet/cells";
import { CELL_SCORING, markOf, type Fault } from "../../worksheet/marking";
import type { StateSet } from "../../worksheet/set-text";
import { flagVerdict, setVerdict } from "../../worksheet/set-verdicts";
import { stretchCell, stretchesOf, textOf, type CykAnswer, type Stretch } from "./form";

/** The first row is only looked up. At full weight, that row and then ∅ throughout would pay well. */
const SYMBOL_WEIGHT = 1 / 4;
const SCORING = `${CELL_SCORING} A cell for a single symbol counts a quarter.`;

export function gradeCyk(
  spec: GivenGrammar,
  answer: CykAnswer,
  { budget, notation }: Context,
): Mark {
  const { grammar, word = "" } = instanceOf(spec);
  const { table, accepted } = cyk(grammar, word, budget).result;
  const stretches = stretchesOf(word);
  const written = stretches.map((row, i) =>
    row.map(({ from }) => setIn(answer.rows[i]?.[from], grammar.variables)),
  );
  // A blank cell is no slip to follow, or leaving all blank would make ∅ follow everywhere.
  const own = written.map((row, i) => row.map((set, from) => set ?? table[i]![from]!));

  const cells = stretches.flat().map((stretch) => {
    const { from, length } = stretch;
    const following = cykCell(grammar, [...word], own, stretch, budget);
    const cell = {
      sort: "set",
      written: written[length - 1]![from],
      truth: table[length - 1]![from]!,
      following: () => [following],
      copies: [[]],
      diagnose: (set: StateSet) => diagnose({ grammar, word, own, stretch }, set, following),
    };
    const weight = length === 1 ? SYMBOL_WEIGHT : 1;
    return { ...setVerdict(stretchCell(word, stretch), cell, notation), weight };
  });
  const conclusion = flagVerdict(ACCEPTED_CELL, {
    sort: "conclusion",
    ticked: answer.accepted ?? undefined,
    truth: accepted,
    following: written.at(-1)![0]?.includes(grammar.start),
    diagnose: () => ({
      code: "acceptance-rule",
      message: `The word is in the language exactly when the start, ${quote(grammar.start)}, is in the cell of the whole word.`,
    }),
    repair: `The word is ${accepted ? "" : "not "}in the language.`,
  });
  return markOf([...cells, conclusion], SCORING);
}

interface Place {
  readonly grammar: Grammar;
  readonly word: string;
  readonly own: CykTable;
  readonly stretch: Stretch;
}

/** Against the student's own shorter cells. It names a split, but never a missing variable. */
function diagnose(place: Place, set: StateSet, following: StateSet): Fault["diagnosis"] {
  const { grammar, word, own, stretch } = place;
  const { from, length } = stretch;
  const extra = set.find((variable) => !following.includes(variable));
  if (length === 1) {
    const symbol = quote(textOf(word, stretch));
    return extra
      ? {
          code: "extra-variable",
          message: `${quote(extra)} has no rule whose right side is just ${symbol}.`,
        }
      : {
          code: "missing-variable",
          message: `Another variable has a rule whose right side is just ${symbol}.`,
        };
  }
  const splits = Array.from({ length: length - 1 }, (_, i) => [
    { from, length: i + 1 },
    { from: from + i + 1, length: length - i - 1 },
  ]);
  const headsOf = (parts: readonly Stretch[]): string[] =>
    grammar.rules.flatMap(([head, body]) =>
      parts.every((part, i) => own[part.length - 1]![part.from]!.includes(body[i]!)) ? [head] : [],
    );
  if (!extra) {
    const missed = splits.find((parts) => headsOf(parts).some((head) => !set.includes(head)))!;
    const [left, right] = missed.map((part) => quote(textOf(word, part)));
    return {
      code: "missed-split",
      message: `The split into ${left} and ${right} gives a variable that you lack.`,
    };
  }
  if (splits.some((parts) => headsOf(parts.toReversed()).includes(extra))) {
    const message = `${quote(extra)} would need its two variables the other way round. The first of a rule comes from the left part.`;
    return { code: "reversed-pair", message };
  }
  const message = `No split has, in your cells for its two parts, the two variables of a rule of ${quote(extra)}.`;
  return { code: "extra-variable", message };
}
