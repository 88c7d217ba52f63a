import type { ComponentType, ReactNode } from "react";
import { Radios, type LabelledMode } from "./choices";
import { useForm } from "./form-context";
import { CrossChecks, ExampleFields, SettingFields } from "./language-fields";
import type { Fields } from "./paths";
import { SAME } from "./recipe-fields";
import type { FieldProps } from "./simple-fields";
import { BLANK, SourceAt } from "./source-field";
import { withField } from "./work-edits";

const DESCRIBED = { label: "Only the statement" };

/** The mode of a language that the author writes, with the kind's own fields that go with it. */
export function writtenMode(own: Fields): LabelledMode {
  const optional = { given: undefined, secondKey: undefined, examples: undefined };
  return { id: "written", label: SAME, fields: { ...optional, key: BLANK.regex, ...own } };
}

interface LanguageField {
  /** The field for a language, and what a choice calls the sorts that it takes. */
  Field?: ComponentType<FieldProps>;
  shown?: string;
  blank?: object;
}

export function ShownOrDescribed(props: LanguageField): ReactNode {
  const { Field = SourceAt, shown = "A machine or an expression", blank = BLANK.regex } = props;
  const { work, edit } = useForm();
  const { given, key, secondKey, ...rest } = work.problem.spec;
  const showing = { label: shown };
  // The language stays the same, and only changes its role.
  const other = given
    ? { ...rest, key: given, secondKey: key ?? secondKey }
    : { ...rest, given: key ?? blank, key: secondKey };
  return (
    <>
      <Radios
        label="Students are shown"
        options={[showing, DESCRIBED]}
        current={given ? showing : DESCRIBED}
        onChoose={() => edit((now) => withField(now, [], other))}
      />
      {given ? (
        <Field path={["given"]} label="The language" />
      ) : (
        <Field path={["key"]} label="The key" hint="The language that the statement describes." />
      )}
    </>
  );
}

/** The one language that a problem is about. */
export function OneLanguage(props: LanguageField): ReactNode {
  const { given } = useForm().work.problem.spec;
  return (
    <>
      <ShownOrDescribed {...props} />
      <ExampleFields />
      <SettingFields />
      <CrossChecks keyIsOptional={given !== undefined} Field={props.Field} />
    </>
  );
}
