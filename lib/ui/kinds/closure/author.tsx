import type { ReactNode } from "react";
import { Checkbox } from "../../primitives/field";
import { Row } from "../../primitives/stack";
import { Group, Optional } from "../../kind-parts/author-fields/choices";
import { useField } from "../../kind-parts/author-fields/form-context";
import { IssueAnchor, IssueList } from "../../kind-parts/author-fields/issue-anchor";
import type { Path } from "../../kind-parts/author-fields/paths";
import { Rows } from "../../kind-parts/author-fields/rows";
import { Given } from "../../kind-parts/author-fields/worksheet-fields";

/** A name that the machine no longer has stays in sight, so that it can be unticked. */
function StateSet({ path, number }: { path: Path; number: number }): ReactNode {
  const { value: states = [] } = useField<string[]>(["given", "machine", "states"]);
  const { value: members = [], set, issues } = useField<string[]>(path);
  return (
    <IssueAnchor path={path}>
      <Group label={`Set ${number}`}>
        <Row gap={4}>
          {[...new Set([...states, ...members])].map((state) => (
            <Checkbox
              key={state}
              label={state}
              checked={members.includes(state)}
              onChange={({ target }) =>
                set(
                  target.checked ? [...members, state] : members.filter((other) => other !== state),
                )
              }
            />
          ))}
        </Row>
      </Group>
      <IssueList issues={issues} />
    </IssueAnchor>
  );
}

export function ClosureForm(): ReactNode {
  const { value: states = [] } = useField<string[]>(["given", "machine", "states"]);
  const control = (
    <Optional
      field="of"
      label="Choose the states and sets to ask about, in place of every state"
      first={[states.slice(0, 1)]}
    >
      <Rows path={["of"]} noun="set" blank={[]}>
        {(path, number) => <StateSet {...{ path, number }} />}
      </Rows>
    </Optional>
  );
  return (
    <Given
      label="The ε-NFA"
      recipe={{ states: 6, epsilonMoves: 4 }}
      dials={["states", "epsilonMoves", "sets"]}
      companion={{ field: "of", control }}
    />
  );
}
