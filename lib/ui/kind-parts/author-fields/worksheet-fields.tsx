import type { ReactNode } from "react";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Card } from "../../primitives/card";
import { Modes } from "./choices";
import { useField } from "./form-context";
import type { Fields } from "./paths";
import { RecipeFields, SAME, type Dial } from "./recipe-fields";
import { BLANK, SourceAt } from "./source-field";

interface GivenProps {
  label: string;
  deterministic?: boolean;
  /** What the recipe for variants starts from. */
  recipe: Fields;
  dials: readonly Dial[];
  /** The field that goes with a drawn machine, and that variants choose for themselves. */
  companion?: { field: string; control: ReactNode };
}

/** The machine that the student works on, drawn or generated. */
export function Given({ label, deterministic, recipe, dials, companion }: GivenProps): ReactNode {
  const varies = useField(["variants"]).value !== undefined;
  const fields = { given: BLANK.machine, ...(companion && { [companion.field]: undefined }) };
  const drawn = { id: "written", label: SAME, fields };
  const generated = {
    id: "generated",
    label: "Generated for each student",
    fields: { variants: recipe, alphabet: undefined },
  };
  return (
    <Card title="What students are given">
      <Modes label="Variants" options={[drawn, generated]} current={varies ? generated : drawn} />
      {varies ? (
        <RecipeFields dials={dials} />
      ) : (
        <>
          <SourceAt path={["given"]} only="machine" {...{ label, deterministic }} />
          {companion?.control}
        </>
      )}
    </Card>
  );
}

export function Rules({ children }: { children: ReactNode }): ReactNode {
  return (
    <Card title="Rules">
      <FieldGrid>{children}</FieldGrid>
    </Card>
  );
}
