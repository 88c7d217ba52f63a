import type { ReactNode } from "react";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Card } from "../../primitives/card";
import { Sentence } from "../../primitives/sentence";
import { Hint } from "../../primitives/stack";
import { Modes } from "../author-fields/choices";
import { useForm } from "../author-fields/form-context";
import type { Path } from "../author-fields/paths";
import { GroupIssues } from "../author-fields/issue-anchor";
import { SAME } from "../author-fields/recipe-fields";
import { Rows } from "../author-fields/rows";
import { TextAt } from "../author-fields/simple-fields";

const BLANK = { language: "", key: { word: "", exponents: "" } };
const WRITTEN = { id: "written", label: SAME, fields: BLANK };

const SYNTAX =
  "A language is symbols with powers and perhaps a condition: `a^i b^j where i < j`, `(ab)^n c^(n^2)`, `a^n where n is prime`, `w w^R where w in {a,b}*` or `w where w in {a,b}* and n_a(w) = n_b(w)`. The key is an answer that passes, and becomes the solution: a word such as `a^p b^(p+1)`, and the exponents to pump with, such as `0, 2`.";

function Instance({ path, suffix }: { path: Path; suffix: string }): ReactNode {
  return (
    <>
      <TextAt path={[...path, "language"]} label={`Language${suffix}`} code />
      <FieldGrid>
        <TextAt path={[...path, "key", "word"]} label={`Word of the key${suffix}`} code />
        <TextAt path={[...path, "key", "exponents"]} label={`Exponents of the key${suffix}`} code />
      </FieldGrid>
      <GroupIssues path={[...path, "key"]} />
    </>
  );
}

export function GameForm(): ReactNode {
  const { language = "", key = BLANK.key, variants } = useForm().work.problem.spec;
  const several = {
    id: "several",
    label: "One of several for each student",
    fields: { variants: [{ language, key }, BLANK] },
  };
  return (
    <Card title="The language">
      <Modes label="Variants" options={[WRITTEN, several]} current={variants ? several : WRITTEN} />
      <Hint>
        <Sentence text={SYNTAX} />
      </Hint>
      {variants ? (
        <Rows path={["variants"]} noun="language" blank={BLANK}>
          {(path, number) => <Instance path={path} suffix={` ${number}`} />}
        </Rows>
      ) : (
        <Instance path={[]} suffix="" />
      )}
    </Card>
  );
}
