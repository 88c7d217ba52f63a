import type { ReactNode } from "react";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Badge } from "../../primitives/badge";
import { Card } from "../../primitives/card";
import { TextField } from "../../primitives/field";
import { Sentence } from "../../primitives/sentence";
import { Hint } from "../../primitives/stack";
import { Optional } from "../../kind-parts/author-fields/choices";
import { useField, useForm } from "../../kind-parts/author-fields/form-context";
import { SettingFields } from "../../kind-parts/author-fields/language-fields";
import { ListAt } from "../../kind-parts/author-fields/list-fields";
import type { Path } from "../../kind-parts/author-fields/paths";
import { IssueAnchor } from "../../kind-parts/author-fields/issue-anchor";
import { Rows } from "../../kind-parts/author-fields/rows";
import { NumberAt } from "../../kind-parts/author-fields/simple-fields";
import { BLANK, SourceAt } from "../../kind-parts/author-fields/source-field";

const SYNTAX =
  "Write `X = Y`, `X <= Y` (⊆), `w in X`, `w not in X`, or `X is empty`, `finite` or `infinite`. A language is an expression or `L(M)`; a set of states is `{q0,q1}`, `closure(q)`, `delta(q, a)` or `delta*(q, w)`. Which claims are true is worked out for you.";

function Claim({ path, number }: { path: Path; number: number }): ReactNode {
  const { value = "", set, error } = useField<string | { claim: string; why: string }>(path);
  const { claim, why } = typeof value === "string" ? { claim: value, why: "" } : value;
  const truth = useForm().truths?.[number - 1];
  const change = (entry: { claim: string; why: string }): void =>
    set(entry.why ? entry : entry.claim);
  return (
    <IssueAnchor path={path}>
      <FieldGrid>
        <TextField
          label={`Claim ${number}`}
          code
          value={claim}
          error={error}
          hint={
            truth === undefined ? (
              "\u00a0"
            ) : (
              <Badge tone={truth ? "success" : "warning"}>{truth ? "True" : "False"}</Badge>
            )
          }
          onChange={({ target }) => change({ claim: target.value, why })}
        />
        <TextField
          label={`Explanation ${number}`}
          placeholder="Optional, for the solution"
          value={why}
          onChange={({ target }) => change({ claim, why: target.value })}
        />
      </FieldGrid>
    </IssueAnchor>
  );
}

export function ClaimsForm(): ReactNode {
  return (
    <>
      <Card title="The claims">
        <Hint>
          <Sentence text={SYNTAX} />
        </Hint>
        <Rows path={["claims"]} noun="claim" blank="">
          {(path, number) => <Claim {...{ path, number }} />}
        </Rows>
        <Optional
          field="variants"
          label="Give each student a selection of them"
          first={{ pick: 2 }}
        >
          <FieldGrid>
            <NumberAt path={["variants", "pick"]} label="Claims for each student" />
          </FieldGrid>
        </Optional>
      </Card>
      <Card title="What they are about">
        <ListAt
          path={["variables"]}
          label="Variables"
          hint="Optional. Capital letters that stand for any language."
        />
        <Optional field="given" label="Show a machine M" first={BLANK.machine}>
          <SourceAt path={["given"]} label="The machine M" only="machine" />
        </Optional>
        <SettingFields />
      </Card>
    </>
  );
}
