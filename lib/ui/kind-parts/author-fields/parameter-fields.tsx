import type { ReactNode } from "react";
import { placeholdersIn } from "../../../exercises/statement";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Hint } from "../../primitives/stack";
import { Optional } from "./choices";
import { useField, useForm } from "./form-context";
import { GroupIssues } from "./issue-anchor";
import { ListAt } from "./list-fields";

/** There is a field for each `{{name}}` that the author has written. */
function Parameters(): ReactNode {
  const { statement, spec } = useForm().work.problem;
  const { value: parameters = {} } = useField<object>(["variants", "parameters"]);
  const written = [statement, spec].flatMap((part) => placeholdersIn(JSON.stringify(part ?? "")));
  const names = [...new Set([...written, ...Object.keys(parameters)])].sort();
  return (
    <>
      <Hint>
        Write a placeholder such as {"{{n}}"} in the statement and in the expressions, grammars or
        examples, and give its values here. Every combination is checked.
      </Hint>
      <FieldGrid>
        {names.map((name) => (
          <ListAt
            key={name}
            path={["variants", "parameters", name]}
            label={`Values of ${name}`}
            placeholder="3, 4, 5"
            read={(text) => text.split(",").flatMap((value) => value.trim() || [])}
          />
        ))}
      </FieldGrid>
      <GroupIssues path={["variants"]} />
    </>
  );
}

export function ParameterFields(): ReactNode {
  return (
    <Optional field="variants" label="Vary it with parameters of my own" first={{ parameters: {} }}>
      <Parameters />
    </Optional>
  );
}
