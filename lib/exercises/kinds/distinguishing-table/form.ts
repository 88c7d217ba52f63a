import * as z from "zod";
import type { Defect } from "../../../automata/defect";
import type { Machine } from "../../../automata/machine";
import type { Form } from "../../contract";
import { readWord } from "../../language/words";
import { blanks, defectAt, setDefects, setIn, tableDefects } from "../../worksheet/cells";
import { textsSchema, type NamedCell } from "../../worksheet/cells";
import { methodViewSchema } from "../../worksheet/view";
import { quote } from "../../../text/wording";

export const ANSWER_TYPES = ["words", "classes"] as const;
export const EQUIVALENT = "≡";
const LONGEST_WORD = 100;

const viewSchema = methodViewSchema.extend({ answer: z.enum(ANSWER_TYPES) });

/** `pairs[i][j]`, with j ≤ i, is for the states i + 1 and j: the staircase that books print. */
const answerSchema = z.object({
  pairs: z.array(textsSchema).max(100).default([]),
  classes: textsSchema.default([]),
});

export type DistinguishingView = z.infer<typeof viewSchema>;
export type DistinguishingAnswer = z.infer<typeof answerSchema>;

export interface Pair extends NamedCell {
  readonly p: string;
  readonly q: string;
  readonly row: number;
  readonly column: number;
}

export function staircaseOf({ states }: Machine): Pair[][] {
  return states.slice(1).map((q, row) =>
    states.slice(0, row + 1).map((p, column) => ({
      p,
      q,
      row,
      column,
      cell: `pairs.${row}.${column}`,
      name: `the cell for ${quote(p)} and ${quote(q)}`,
    })),
  );
}

export function classCell(row: number): NamedCell {
  return { cell: `classes.${row}`, name: `class ${row + 1}` };
}

/** A word, `EQUIVALENT`, or undefined for a blank. */
export function claimIn(text: string | undefined, alphabet: readonly string[]): string | undefined {
  const bare = text?.replace(/\s/g, "");
  if (!bare) return undefined;
  const isSign = /^[=~≈\-–]$/.test(bare) && !alphabet.includes(bare);
  return isSign ? EQUIVALENT : readWord(bare, alphabet);
}

function pairDefects(machine: Machine, pairs: readonly string[][]): Defect[] {
  return staircaseOf(machine)
    .flat()
    .flatMap((pair) => {
      const claim = claimIn(pairs[pair.row]?.[pair.column], machine.alphabet);
      if (claim === undefined || claim === EQUIVALENT) return [];
      const symbols = [...claim];
      if (symbols.length > LONGEST_WORD) {
        return [defectAt(pair, "too-long", `A word may have at most ${LONGEST_WORD} symbols.`)];
      }
      const foreign = symbols.find((symbol) => !machine.alphabet.includes(symbol));
      if (foreign === undefined) return [];
      const message = `${quote(foreign)} is not in the alphabet. Write one word, or \`${EQUIVALENT}\` alone.`;
      return [defectAt(pair, "foreign-symbol", message)];
    });
}

function classDefects({ states }: Machine, classes: readonly string[]): Defect[] {
  const sets = classes.map((text) => setIn(text, states));
  return sets.flatMap((set, row) => {
    const namedCell = classCell(row);
    if (!set) return setDefects(namedCell, classes[row], states);
    if (set.length === 0)
      return [defectAt(namedCell, "empty-class", "A class has at least one state.")];
    return set.flatMap((state) => {
      const first = sets.findIndex((other) => other?.includes(state));
      const message = `${quote(state)} is in class ${first + 1} too. A state is in just one class.`;
      return first < row ? [defectAt(namedCell, "repeated-state", message)] : [];
    });
  });
}

export const distinguishingForm: Form<DistinguishingView, DistinguishingAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ machine, answer }) =>
    answer === "words"
      ? { pairs: staircaseOf(machine).map((row) => blanks(row.length)), classes: [] }
      : { pairs: [], classes: blanks(2) },
  validate({ machine, answer }, { pairs, classes }) {
    if (answer === "classes") {
      return [...tableDefects(pairs.length === 0, classes), ...classDefects(machine, classes)];
    }
    const fits =
      pairs.length < machine.states.length && pairs.every((row, i) => row.length <= i + 1);
    return [
      ...tableDefects(fits && classes.length === 0, pairs.flat()),
      ...pairDefects(machine, pairs),
    ];
  },
};
