import type { ReactNode } from "react";
import { useField } from "../../kind-parts/author-fields/form-context";
import { GrammarAndWord } from "../../kind-parts/author-fields/grammar-and-word";
import { SelectAt } from "../../kind-parts/author-fields/simple-fields";
import { Card } from "../../primitives/card";

const ASKS = {
  leftmost: "A leftmost derivation",
  rightmost: "A rightmost derivation",
  "two-trees": "Two parse trees",
};

export function DerivationForm(): ReactNode {
  const isTrees = useField(["ask"]).value === "two-trees";
  return (
    <Card title="The grammar and the word">
      <SelectAt path={["ask"]} label="Students give" options={ASKS} />
      <GrammarAndWord
        hint={
          isTrees
            ? "Leave it empty to have students find a word with two trees."
            : "A word of the grammar."
        }
      />
    </Card>
  );
}
