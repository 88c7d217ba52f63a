import type { ComponentProps, ReactNode } from "react";
import { FormText } from "../../primitives/forms/action-form";

export function PercentField(
  props: Pick<ComponentProps<typeof FormText>, "hint" | "value" | "onChange" | "required">,
): ReactNode {
  return (
    <FormText
      name="percent"
      label="Mark, in %"
      type="number"
      min={0}
      max={100}
      step="any"
      {...props}
    />
  );
}
