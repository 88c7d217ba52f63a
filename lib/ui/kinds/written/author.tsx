import type { ReactNode } from "react";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Card } from "../../primitives/card";
import { Hint } from "../../primitives/stack";
import { Optional } from "../../kind-parts/author-fields/choices";
import { MarkdownAt } from "../../kind-parts/author-fields/markdown-field";
import { Rows } from "../../kind-parts/author-fields/rows";
import { NumberAt, TextAt } from "../../kind-parts/author-fields/simple-fields";
import { BLANK, SourceAt } from "../../kind-parts/author-fields/source-field";

export function WrittenForm(): ReactNode {
  return (
    <>
      <Card title="The answer">
        <MarkdownAt
          path={["modelAnswer"]}
          label="Model answer"
          hint="Markers see it, and students only as the solution."
        />
        <Optional field="given" label="Show a machine with the problem" first={BLANK.machine}>
          <SourceAt path={["given"]} label="The machine" only="machine" />
        </Optional>
      </Card>
      <Card title="Rubric">
        <Hint>
          Staff mark each answer by these rows. Students see the rows and their weights from the
          start.
        </Hint>
        <Rows path={["rubric"]} noun="row" blank={{ title: "", points: 1 }}>
          {(path, number) => (
            <>
              <FieldGrid>
                <TextAt path={[...path, "title"]} label={`Row ${number}`} />
                <NumberAt path={[...path, "points"]} label={`Weight of row ${number}`} step="any" />
              </FieldGrid>
              <TextAt
                path={[...path, "details"]}
                label={`What earns row ${number}`}
                placeholder="Optional, shown with the solution"
                optional
              />
            </>
          )}
        </Rows>
      </Card>
    </>
  );
}
