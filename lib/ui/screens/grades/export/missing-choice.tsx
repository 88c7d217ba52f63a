import type { ReactNode } from "react";
import { Checkbox } from "../../../primitives/field";

interface MissingChoiceProps {
  asZero: boolean;
  onChange: (asZero: boolean) => void;
}

export function MissingChoice({ asZero, onChange }: MissingChoiceProps): ReactNode {
  return (
    <Checkbox
      label="Write 0 for missing work, once it has closed for that student"
      autoComplete="off"
      checked={asZero}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}
