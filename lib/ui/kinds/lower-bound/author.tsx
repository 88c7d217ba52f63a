import type { ReactNode } from "react";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Card } from "../../primitives/card";
import { Modes } from "../../kind-parts/author-fields/choices";
import { useField } from "../../kind-parts/author-fields/form-context";
import { FAMILY, FamilyFields } from "../../kind-parts/author-fields/recipe-fields";
import { NumberAt } from "../../kind-parts/author-fields/simple-fields";
import { OneLanguage, writtenMode } from "../../kind-parts/author-fields/one-language";

const WRITTEN = writtenMode({ states: 2 });

export function LowerBoundForm(): ReactNode {
  const varies = useField(["variants"]).value !== undefined;
  return (
    <>
      <Card title="The language">
        <Modes label="Variants" options={[WRITTEN, FAMILY]} current={varies ? FAMILY : WRITTEN} />
        {varies ? <FamilyFields /> : <OneLanguage />}
      </Card>
      {!varies && (
        <Card title="The task">
          <FieldGrid>
            <NumberAt
              path={["states"]}
              label="Show that every DFA needs this many states"
              hint="Students give that many words, no two of which may share a state. A dead state counts."
            />
          </FieldGrid>
        </Card>
      )}
    </>
  );
}
