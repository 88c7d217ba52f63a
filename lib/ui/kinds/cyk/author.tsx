import type { ReactNode } from "react";
import { GrammarAndWord } from "../../kind-parts/author-fields/grammar-and-word";
import { Card } from "../../primitives/card";

export function CykForm(): ReactNode {
  return (
    <Card title="The grammar, in Chomsky normal form, and the word">
      <GrammarAndWord hint="Of 2 to 10 symbols. It need not be in the language." />
    </Card>
  );
}
