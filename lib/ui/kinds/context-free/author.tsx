import type { ReactNode } from "react";
import type { NormalForm } from "../../../context-free/normal-forms";
import { ACCEPT_BY_WORDS } from "../../../context-free/pda";
import { FlagAt, Group, Modes, Optional } from "../../kind-parts/author-fields/choices";
import { AnySourceAt, BLANK_GRAMMAR } from "../../kind-parts/author-fields/context-free-fields";
import { useField, useForm } from "../../kind-parts/author-fields/form-context";
import { GroupIssues } from "../../kind-parts/author-fields/issue-anchor";
import { KnownMistakes } from "../../kind-parts/author-fields/known-mistakes";
import { ExampleFields } from "../../kind-parts/author-fields/language-fields";
import { AlphabetField } from "../../kind-parts/author-fields/list-fields";
import { ShownOrDescribed } from "../../kind-parts/author-fields/one-language";
import { ParameterFields } from "../../kind-parts/author-fields/parameter-fields";
import { NumberAt, SelectAt, TextAt } from "../../kind-parts/author-fields/simple-fields";
import { Card } from "../../primitives/card";
import { Checkbox, SelectField } from "../../primitives/field";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Row } from "../../primitives/stack";

const GRAMMAR = {
  id: "grammar",
  label: "A grammar",
  fields: { answer: undefined, rules: undefined },
};
const PUSHDOWN = {
  id: "pda",
  label: "A pushdown automaton",
  fields: { answer: "pda", rules: undefined },
};

const FORMS: Record<NormalForm, string> = {
  chomsky: "Chomsky normal form",
  greibach: "Greibach normal form",
  "right-linear": "Right-linear",
  "left-linear": "Left-linear",
  "no-empty": "No empty rules",
  "no-unit": "No unit rules",
  "no-useless": "No useless variables",
};
const STACKS = ["Z0", "Z", "z", "$"];

function GrammarRules(): ReactNode {
  const { value: forms = [], set } = useField<string[]>(["rules", "form"]);
  const toggle = (form: string): void => {
    const next = forms.includes(form) ? forms.filter((other) => other !== form) : [...forms, form];
    set(next.length > 0 ? next : undefined);
  };
  return (
    <Group label="The form of an answer">
      <Row>
        {Object.entries(FORMS).map(([form, label]) => (
          <Checkbox
            key={form}
            label={label}
            checked={forms.includes(form)}
            onChange={() => toggle(form)}
          />
        ))}
        <FlagAt path={["rules", "unambiguous"]} label="Unambiguous" />
      </Row>
    </Group>
  );
}

function MachineRules(): ReactNode {
  const { value: stack, set } = useField<string[]>(["rules", "stackStart"]);
  const stacks = [
    undefined,
    [],
    ...[...new Set([...STACKS, ...(stack ?? [])])].map((one) => [one]),
  ];
  return (
    <>
      <FieldGrid>
        <SelectAt
          path={["rules", "acceptBy"]}
          label="Answers accept by"
          options={{ "": "As each student chooses", ...ACCEPT_BY_WORDS }}
        />
        <SelectField
          label="Their stack starts"
          value={stacks.findIndex((one) => one?.join() === stack?.join())}
          onChange={({ target }) => set(stacks[Number(target.value)])}
        >
          {stacks.map((one, i) => (
            <option key={i} value={i}>
              {one ? (one.length > 0 ? `with ${one.join()}` : "empty") : "As each student chooses"}
            </option>
          ))}
        </SelectField>
      </FieldGrid>
      <FlagAt path={["rules", "deterministic"]} label="Answers must be deterministic" />
    </>
  );
}

export function ContextFreeForm(): ReactNode {
  const { answer, given, key, secondKey } = useForm().work.problem.spec;
  const isMachine = answer === "pda";
  return (
    <>
      <Card title="The language">
        <Modes
          label="Students build"
          options={[GRAMMAR, PUSHDOWN]}
          current={isMachine ? PUSHDOWN : GRAMMAR}
        />
        <AlphabetField hint="The terminals, which are the input symbols of a machine." />
        <ShownOrDescribed
          shown="A grammar or a machine"
          blank={BLANK_GRAMMAR}
          Field={AnySourceAt}
        />
        <ExampleFields />
        {given !== undefined && (
          <Optional field="key" label="Give an answer of my own" first={BLANK_GRAMMAR}>
            <AnySourceAt
              path={["key"]}
              label="The key"
              hint="It is the solution where the standard construction does not keep your rules."
            />
          </Optional>
        )}
        {(key ?? secondKey) !== undefined && (
          <Optional field="secondKey" label="Check it against a second key" first={BLANK_GRAMMAR}>
            <AnySourceAt path={["secondKey"]} label="The second key" />
          </Optional>
        )}
        <TextAt
          optional
          path={["idea"]}
          label="The idea of the solution"
          hint="Optional. It opens the worked solution."
        />
        <ParameterFields />
      </Card>
      <Card title="Rules and credit">
        {isMachine ? <MachineRules /> : <GrammarRules />}
        <GroupIssues path={["rules"]} />
        <NumberAt
          path={["cap"]}
          label="Most for a wrong answer, in percent"
          placeholder="80"
          percent
        />
      </Card>
      <KnownMistakes blank={BLANK_GRAMMAR}>
        {(path, label) => <AnySourceAt {...{ path, label }} />}
      </KnownMistakes>
    </>
  );
}
