import type { ReactNode } from "react";
import type { ListedPlatform } from "../../../server/lms/registration/platforms";
import { FormText } from "../../primitives/forms/action-form";
import { FieldGrid } from "../../primitives/forms/field-grid";

const FIELDS = [
  { name: "issuer", label: "Issuer", hint: "Also called the platform id." },
  { name: "clientId", label: "Client id" },
  {
    name: "deployments",
    label: "Deployment ids",
    hint: "With spaces between them. You can add them later.",
    optional: true,
  },
  { name: "authUrl", label: "Authentication address" },
  { name: "tokenUrl", label: "Access token address" },
  { name: "keysUrl", label: "Public keys address" },
  {
    name: "hosts",
    label: "Other hosts",
    hint: "Where people use the LMS, if that differs from these addresses, such as school.instructure.com.",
    optional: true,
  },
  { name: "audience", label: "Token audience", hint: "Only for Brightspace.", optional: true },
] as const;

export function PlatformFields({ platform }: { platform?: ListedPlatform }): ReactNode {
  return (
    <FieldGrid>
      <FormText name="name" label="Name" defaultValue={platform?.name} autoFocus required />
      {FIELDS.map((field) => (
        <FormText
          key={field.name}
          name={field.name}
          label={field.label}
          hint={"hint" in field && field.hint}
          required={!("optional" in field)}
          defaultValue={[platform?.[field.name]].flat().join(" ")}
          code
        />
      ))}
    </FieldGrid>
  );
}
