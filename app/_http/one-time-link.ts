import type { IssuedLink } from "@/lib/server/accounts/links";
import type { Copyable } from "@/lib/ui/primitives/forms/copy-field";

export function oneTimeLink({ url, days }: IssuedLink): Copyable {
  const life = days === 1 ? "24 hours" : `${days} days`;
  return { label: "Link", value: url, hint: `It works once, for ${life}, and is shown only now.` };
}
