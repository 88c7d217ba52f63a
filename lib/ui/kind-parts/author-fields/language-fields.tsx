import type { ComponentType, ReactNode } from "react";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Optional } from "./choices";
import { useForm } from "./form-context";
import { AlphabetField, WordsAt } from "./list-fields";
import { SelectAt, type FieldProps } from "./simple-fields";
import { BLANK, SourceAt } from "./source-field";

const DIALECTS = { textbook: "Textbook: + is union", posix: "POSIX: | is union, + repeats" };

export function SettingFields({ generated }: { generated?: boolean }): ReactNode {
  return (
    <FieldGrid>
      <AlphabetField
        hint={
          generated
            ? "Optional. By default 0 and 1."
            : "Optional. By default, the symbols used above."
        }
      />
      {!generated && (
        <SelectAt
          path={["dialect"]}
          label="Notation of your expressions"
          options={DIALECTS}
          hint="Students read and write theirs in the course's notation."
        />
      )}
    </FieldGrid>
  );
}

export function ExampleFields(): ReactNode {
  return (
    <FieldGrid>
      <WordsAt path={["examples", "accept"]} label="Example words in the language" />
      <WordsAt path={["examples", "reject"]} label="Example words not in it" />
    </FieldGrid>
  );
}

/** The same language written another way, which catches a slip in the first. */
export function CrossChecks({
  keyIsOptional,
  Field = SourceAt,
}: {
  keyIsOptional: boolean;
  Field?: ComponentType<FieldProps>;
}): ReactNode {
  const { key, secondKey } = useForm().work.problem.spec;
  return (
    <>
      {keyIsOptional && (
        <Optional field="key" label="Check it against a key of my own" first={BLANK.regex}>
          <Field path={["key"]} label="The key" />
        </Optional>
      )}
      {(key ?? secondKey) !== undefined && (
        <Optional field="secondKey" label="Check it against a second key" first={BLANK.regex}>
          <Field path={["secondKey"]} label="The second key" />
        </Optional>
      )}
    </>
  );
}
