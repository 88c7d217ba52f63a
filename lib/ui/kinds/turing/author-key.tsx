import type { ReactNode } from "react";
import { Modes } from "../../kind-parts/author-fields/choices";
import { GrammarAt } from "../../kind-parts/author-fields/context-free-fields";
import { useField } from "../../kind-parts/author-fields/form-context";
import { TextAt, type FieldProps } from "../../kind-parts/author-fields/simple-fields";
import { SourceAt } from "../../kind-parts/author-fields/source-field";
import { TuringAt, useBlankTuring } from "../../kind-parts/author-fields/turing-field";

const PATTERN = { id: "pattern", label: "A pattern", fields: { pattern: "" } };
const GRAMMAR = { id: "grammar", label: "A grammar", fields: { grammar: "" } };
const REGULAR = {
  id: "regular",
  label: "A regular language",
  fields: { regex: "", machine: undefined, unreadText: undefined },
};

export function KeyAt({ path, label, computes }: FieldProps & { computes: boolean }): ReactNode {
  const { value = {} } = useField<object>(path);
  const blank = useBlankTuring();
  const drawn = {
    id: "turing",
    label: "A Turing machine",
    fields: { ...blank, unreadText: undefined },
  };
  const options = [drawn, PATTERN, GRAMMAR, REGULAR];
  const mode = options.find(({ id }) => id in value) ?? REGULAR;
  return (
    <>
      {!(computes && mode === drawn) && (
        <Modes at={path} label={`${label} is`} options={options} current={mode} />
      )}
      {mode === drawn && <TuringAt {...{ path, label }} />}
      {mode === PATTERN && (
        <TextAt
          code
          path={[...path, "pattern"]}
          label={label}
          hint="Such as a^n b^n c^n, or a^i b^j where i < j."
        />
      )}
      {mode === GRAMMAR && <GrammarAt path={[...path, "grammar"]} label={label} />}
      {mode === REGULAR && <SourceAt path={path} label="The language" />}
    </>
  );
}
