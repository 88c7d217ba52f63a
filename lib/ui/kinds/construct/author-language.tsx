import type { ReactNode } from "react";
import type { Operation } from "../../../automata/operation-steps";
import type { Preset } from "../../../exercises/kinds/construct/shapes";
import { OPERANDS } from "../../../exercises/kinds/construct/spec";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { useField, useForm } from "../../kind-parts/author-fields/form-context";
import {
  CrossChecks,
  ExampleFields,
  SettingFields,
} from "../../kind-parts/author-fields/language-fields";
import { GroupIssues } from "../../kind-parts/author-fields/issue-anchor";
import { NumberAt, SelectAt } from "../../kind-parts/author-fields/simple-fields";
import { ParameterFields } from "../../kind-parts/author-fields/parameter-fields";
import { BLANK, SourceAt } from "../../kind-parts/author-fields/source-field";
import { fieldOf, withField } from "../../kind-parts/author-fields/work-edits";

const OPERATIONS: Record<Operation, string> = {
  union: "Union of A and B",
  intersection: "Intersection of A and B",
  difference: "Difference, A − B",
  concatenation: "Concatenation, AB",
  star: "Star of A",
  power: "A power of A",
  complement: "Complement of A",
  reversal: "Reversal of A",
};

const GIVEN_NAMES: Partial<Record<Preset, string>> = {
  convert: "The NFA",
  "remove-epsilon": "The ε-NFA",
  "from-regex": "The expression",
  "to-regex": "The machine",
  minimize: "The DFA",
  repair: "The faulty machine",
};

function Operands(): ReactNode {
  const { edit } = useForm();
  const { value: operation = "union" } = useField<Operation>(["operation"]);
  const choose = (chosen: string): void =>
    edit((work) => {
      const [a = BLANK.regex, b = work.aside?.operand?.b ?? BLANK.regex] =
        (fieldOf(work, ["given"]) as unknown[] | undefined) ?? [];
      const spec = {
        ...work.problem.spec,
        operation: chosen,
        exponent: chosen === "power" ? 2 : undefined,
        given: [a, b].slice(0, OPERANDS[chosen as Operation]),
      };
      return withField({ ...work, aside: { ...work.aside, operand: { b } } }, [], spec);
    });
  return (
    <>
      <FieldGrid>
        <SelectAt path={["operation"]} label="Operation" options={OPERATIONS} onChoose={choose} />
        {operation === "power" && <NumberAt path={["exponent"]} label="Exponent" />}
      </FieldGrid>
      <SourceAt path={["given", 0]} label="Language A" />
      {OPERANDS[operation] === 2 && <SourceAt path={["given", 1]} label="Language B" />}
    </>
  );
}

/** The given and the key as the author writes them, in place of generated ones. */
export function ConstructLanguage({ preset }: { preset: Preset }): ReactNode {
  const keyed = preset === "describe" || preset === "repair";
  const { value: answer } = useField(["answer"]);
  const given = GIVEN_NAMES[preset];
  return (
    <>
      {preset === "operation" && <Operands />}
      {given && (
        <SourceAt
          path={["given", 0]}
          label={given}
          only={preset === "from-regex" ? "regex" : "machine"}
          deterministic={preset === "minimize"}
          hint={
            !keyed &&
            "Students see this. Any right answer gets full marks, so there is no key to write."
          }
        />
      )}
      <GroupIssues path={["given"]} />
      {keyed && (
        <SourceAt
          path={["key"]}
          label="The key"
          deterministic={answer === "dfa"}
          hint="The right language. Students see it only in the solution."
        />
      )}
      <ExampleFields />
      <SettingFields />
      <CrossChecks keyIsOptional={!keyed} />
      <ParameterFields />
    </>
  );
}
