import type { ReactNode } from "react";
import { sectionsIn } from "../../../policy/sections";
import type { Person } from "../../../server/courses/people/list-people";
import { ROLE_NAMES } from "../../../text/course-wording";
import { FormText } from "../../primitives/forms/action-form";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { SelectField } from "../../primitives/field";

const IDENTIFIERS = {
  email: "Email",
  login: "Login",
  studentId: "Student number",
  lmsId: "LMS id",
} as const;

export function sectionsOf(people: readonly Person[]): string[] {
  return [...new Set(people.flatMap(({ section }) => sectionsIn(section)))].sort();
}

export function PersonFields(props: { person?: Person; sections: readonly string[] }): ReactNode {
  const { person, sections } = props;
  const typed = person?.status === "joined" && person.email === null && person.signsInAs;
  const hint = typed && `They typed ${typed}. Enter their address once you know that it is theirs.`;
  return (
    <FieldGrid>
      <FormText
        name="name"
        label="Name"
        hint={!person && "The rest may stay empty."}
        defaultValue={person?.name}
        autoFocus
        required
      />
      <SelectField name="role" label="Role" defaultValue={person?.role ?? "student"}>
        {Object.entries(ROLE_NAMES).map(([role, name]) => (
          <option key={role} value={role}>
            {name}
          </option>
        ))}
      </SelectField>
      {(Object.keys(IDENTIFIERS) as (keyof typeof IDENTIFIERS)[]).map((field) => (
        <FormText
          key={field}
          name={field}
          label={IDENTIFIERS[field]}
          hint={field === "email" && hint}
          defaultValue={person?.[field] ?? ""}
          autoComplete="off"
          autoCapitalize="none"
        />
      ))}
      <FormText
        name="section"
        label="Section"
        hint="Choose one, or type a new one."
        list="sections"
        autoComplete="off"
        defaultValue={person?.section ?? ""}
      />
      <datalist id="sections">
        {sections.map((section) => (
          <option key={section} value={section} />
        ))}
      </datalist>
    </FieldGrid>
  );
}
