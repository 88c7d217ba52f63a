import type { ReactNode } from "react";
import { Radios, type LabelledMode } from "./choices";
import { useForm } from "./form-context";
import { CrossChecks, ExampleFields, SettingFields } from "./language-fields";
import type { Fields } from "./paths";
import { SAME } from "./recipe-fields";
import { BLANK, SourceAt } from "./source-field";
import { withField } from "./work-edits";

const SHOWN = { label: "A machine or an expression" };
const DESCRIBED = { label: "Only the statement" };

/** The mode of a language that the author writes, with the kind's own fields that go with it. */
export function writtenMode(own: Fields): LabelledMode {
  const optional = { given: undefined, secondKey: undefined, examples: undefined };
  return { id: "written", label: SAME, fields: { ...optional, key: BLANK.regex, ...own } };
}

/** The one language that a problem is about. */
export function OneLanguage(): ReactNode {
  const { work, edit } = useForm();
  const { given, key, secondKey, ...rest } = work.problem.spec;
  // The language stays the same, and only changes its role.
  const other = given
    ? { ...rest, key: given, secondKey: key ?? secondKey }
    : { ...rest, given: key ?? BLANK.regex, key: secondKey };
  return (
    <>
      <Radios
        label="Students are shown"
        options={[SHOWN, DESCRIBED]}
        current={given ? SHOWN : DESCRIBED}
        onChoose={() => edit((now) => withField(now, [], other))}
      />
      {given ? (
        <SourceAt path={["given"]} label="The language" />
      ) : (
        <SourceAt
          path={["key"]}
          label="The key"
          hint="The language that the statement describes."
        />
      )}
      <ExampleFields />
      <SettingFields />
      <CrossChecks keyIsOptional={given !== undefined} />
    </>
  );
}
