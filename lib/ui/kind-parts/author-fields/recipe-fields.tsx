import type { ReactNode } from "react";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Hint, Row, Stack } from "../../primitives/stack";
import { useField } from "./form-context";
import { SettingFields } from "./language-fields";
import { GroupIssues } from "./issue-anchor";
import { NumberAt, RangeAt, SelectAt } from "./simple-fields";

export const SAME = "The same for everybody";

const NUMBERS = {
  states: "States",
  epsilonMoves: "ε-moves",
  symbols: "Symbols in the expression",
  length: "Length of the word",
  sets: "Sets of two states to ask about",
};

const RANGES = { subsets: "Reachable subsets", minimal: "Minimal DFA's states" };

export type Dial = keyof typeof NUMBERS | keyof typeof RANGES;

export const NFA_DIALS: readonly Dial[] = ["states", "epsilonMoves", "subsets", "minimal"];

const isRange = (dial: Dial): dial is keyof typeof RANGES => dial in RANGES;

/** What an author asks of a generated machine or expression. */
export function RecipeFields({ dials }: { dials: readonly Dial[] }): ReactNode {
  return (
    <>
      <Hint>
        Each student gets another one, of like difficulty.
        {dials.some(isRange) && " The ranges are optional, and count a dead state."}
      </Hint>
      <FieldGrid>
        {dials.map((dial) =>
          isRange(dial) ? (
            <RangeAt key={dial} path={["variants", dial]} label={RANGES[dial]} />
          ) : (
            <NumberAt key={dial} path={["variants", dial]} label={NUMBERS[dial]} />
          ),
        )}
      </FieldGrid>
      <GroupIssues path={["variants"]} />
      <SettingFields generated />
    </>
  );
}

const LENGTH = "Length of the word";

/** For each family: its name, what its size measures, and how a statement can describe it. */
const FAMILIES: Readonly<Record<string, readonly [string, string, string]>> = {
  contains: ["Contains a word", LENGTH, "that contain `{{word}}`"],
  avoids: ["Avoids a word", LENGTH, "that do not contain `{{word}}`"],
  "starts-with": ["Starts with a word", LENGTH, "that start with `{{word}}`"],
  "ends-with": ["Ends with a word", LENGTH, "that end with `{{word}}`"],
  "count-mod": [
    "Counts a symbol, with a remainder",
    "Modulus",
    "in which the number of `{{symbol}}`s leaves the remainder {{remainder}} when divided by {{modulus}}",
  ],
  "value-mod": [
    "Is a number, with a remainder",
    "Modulus",
    "whose value as a number, with the symbols in order as digits, leaves the remainder {{remainder}} when divided by {{modulus}}. The empty word has the value 0",
  ],
  "nth-from-end": [
    "Has a symbol n places from the end",
    "n",
    "that have `{{symbol}}` in place {{n}} from the end",
  ],
};

const FAMILY_NAMES = Object.fromEntries(Object.entries(FAMILIES).map(([id, [name]]) => [id, name]));

export const FAMILY = {
  id: "family",
  label: "From a family, for each student",
  fields: { variants: { family: "contains", size: [3, 4] } },
};

export function FamilyFields(): ReactNode {
  const { value: family = "" } = useField<string>(["variants", "family"]);
  const statement = useField<string>(["statement"]);
  const [, size = "Size", words] = FAMILIES[family] ?? [];
  const suggested = `The language has the words ${words}.`;
  return (
    <>
      <FieldGrid>
        <SelectAt
          path={["variants", "family"]}
          label="A word of the language"
          options={FAMILY_NAMES}
        />
        <RangeAt path={["variants", "size"]} label={size} />
      </FieldGrid>
      {!statement.value?.includes(suggested) && (
        <Callout title="The statement must say which language each student has">
          <Stack gap={2}>
            <p>For example: {suggested}</p>
            <Row>
              <Button size="small" onClick={() => statement.set(suggested)}>
                Make this the statement
              </Button>
            </Row>
          </Stack>
        </Callout>
      )}
      <GroupIssues path={["variants"]} />
      <SettingFields generated />
    </>
  );
}
