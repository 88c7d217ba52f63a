import type { ReactNode } from "react";
import type { ListedPlatform } from "../../../server/lms/registration/platforms";
import { FormText } from "../../primitives/forms/action-form";

const FIELDS = [
  { name: "issuer", label: "Issuer", hint: "Also called the platform id." },
  { name: "clientId", label: "Client id" },
  {
    name: "deployments",
    label: "Deployment ids",
    hint: "With spaces between them.",
    optional: true,
  },
  { name: "authUrl", label: "Authentication address" },
  { name: "tokenUrl", label: "Access token address" },
  { name: "keysUrl", label: "Public keys address" },
  {
    name: "hosts",
    label: "Other hosts",
    hint: "Where people use the LMS, if it is none of the above, such as school.instructure.com. No other host is ever called.",
    optional: true,
  },
  { name: "audience", label: "Token audience", hint: "Only for Brightspace.", optional: true },
] as const;

export function PlatformFields({ platform }: { platform?: ListedPlatform }): ReactNode {
  return (
    <>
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
    </>
  );
}
