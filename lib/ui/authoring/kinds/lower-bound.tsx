import type { ReactNode } from "react";
import { FieldGrid } from "../../forms/field-grid";
import { Card } from "../../primitives/card";
import { Modes } from "../fields/choices";
import { useField } from "../fields/form-context";
import { FAMILY, FamilyFields } from "../fields/recipe-fields";
import { NumberAt } from "../fields/simple-fields";
import { OneLanguage, writtenMode } from "./one-language";

const WRITTEN = writtenMode({ states: 2 });

export function LowerBoundForm(): ReactNode {
  const varies = useField(["variants"]).value !== undefined;
  return (
    <>
      <Card title="The language">
        <Modes label="It is" options={[WRITTEN, FAMILY]} current={varies ? FAMILY : WRITTEN} />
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
