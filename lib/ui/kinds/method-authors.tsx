import type { ReactNode } from "react";
import { FieldGrid } from "../primitives/forms/field-grid";
import { Card } from "../primitives/card";
import { Checkbox } from "../primitives/field";
import { Row } from "../primitives/stack";
import { Group, Modes, Optional } from "../kind-parts/author-fields/choices";
import { useField } from "../kind-parts/author-fields/form-context";
import type { Fields, Path } from "../kind-parts/author-fields/paths";
import { IssueList, IssueAnchor } from "../kind-parts/author-fields/issue-anchor";
import {
  NFA_DIALS,
  RecipeFields,
  SAME,
  type Dial,
} from "../kind-parts/author-fields/recipe-fields";
import { Rows } from "../kind-parts/author-fields/rows";
import { SelectAt, TextAt } from "../kind-parts/author-fields/simple-fields";
import { BLANK, SourceAt } from "../kind-parts/author-fields/source-field";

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
function Given({ label, deterministic, recipe, dials, companion }: GivenProps): ReactNode {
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
      <Modes label="It is" options={[drawn, generated]} current={varies ? generated : drawn} />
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

function Rules({ children }: { children: ReactNode }): ReactNode {
  return (
    <Card title="Rules">
      <FieldGrid>{children}</FieldGrid>
    </Card>
  );
}

export function SubsetForm(): ReactNode {
  return (
    <>
      <Given label="The NFA" recipe={{ states: 4 }} dials={NFA_DIALS} />
      <Rules>
        <SelectAt
          path={["rows"]}
          label="The table has"
          options={{ reachable: "The reachable subsets", all: "Every subset" }}
        />
        <SelectAt
          path={["emptyRow"]}
          label="The row of ∅ is"
          options={{ required: "Required", optional: "Optional" }}
        />
      </Rules>
    </>
  );
}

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

export function RemovalForm(): ReactNode {
  const conventions = { start: "Only a start state", closure: "Every state" };
  return (
    <>
      <Given label="The ε-NFA" recipe={{ states: 4, epsilonMoves: 2 }} dials={NFA_DIALS} />
      <Rules>
        <SelectAt
          path={["convention"]}
          label="Which states come to accept when their closure does"
          hint="Books differ on this. Students are told your choice."
          options={conventions}
        />
      </Rules>
    </>
  );
}

export function TraceForm(): ReactNode {
  return (
    <Given
      label="The machine"
      recipe={{ states: 4, length: 6 }}
      dials={["length", ...NFA_DIALS]}
      companion={{
        field: "word",
        control: <TextAt path={["word"]} label="The word to run" code />,
      }}
    />
  );
}

export function KleeneForm(): ReactNode {
  return <Given label="The machine" recipe={{ states: 2 }} dials={["states"]} />;
}

export function EliminationForm(): ReactNode {
  return <Given label="The machine" recipe={{ states: 3 }} dials={["states"]} />;
}

export function DistinguishingForm(): ReactNode {
  const answers = {
    words: "A separating word for each pair",
    classes: "The classes of equivalent states",
  };
  return (
    <>
      <Given label="The DFA" deterministic recipe={{ states: 6 }} dials={["states", "minimal"]} />
      <Rules>
        <SelectAt path={["answer"]} label="Students give" options={answers} />
      </Rules>
    </>
  );
}
