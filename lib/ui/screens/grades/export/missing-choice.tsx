import type { ReactNode } from "react";
import { Checkbox } from "../../../primitives/field";
import { Hint } from "../../../primitives/stack";

interface MissingChoiceProps {
  asZero: boolean;
  onChange: (asZero: boolean) => void;
}

export function MissingChoice({ asZero, onChange }: MissingChoiceProps): ReactNode {
  return (
    <div>
      <Checkbox
        label="Write 0 for missing work, once it has closed for that student"
        autoComplete="off"
        checked={asZero}
        onChange={({ target }) => onChange(target.checked)}
      />
      {asZero && (
        <Hint>
          An assignment with no closing time never closes, so its cells get no 0. Set Closes in its
          settings first.
        </Hint>
      )}
    </div>
  );
}
