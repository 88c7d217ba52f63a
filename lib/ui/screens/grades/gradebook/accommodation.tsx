import type { ReactNode } from "react";
import type { Learner } from "../../../../policy/terms";
import { counted } from "../../../../text/wording";
import { FormText, type FormAction } from "../../../primitives/forms/action-form";
import { FieldGrid } from "../../../primitives/forms/field-grid";
import { DialogButton } from "../../../primitives/forms/form-dialog";
import { Hint } from "../../../primitives/stack";

/** Empty for a student who has none. */
export function accommodationText({ timeFactor, extraDays }: Learner): string {
  return [
    timeFactor > 1 && `${timeFactor} × the time in quizzes`,
    extraDays > 0 && `${counted(extraDays, "extra day")} for homework`,
  ]
    .filter(Boolean)
    .join(" · ");
}

interface AccommodationButtonProps {
  student: Learner & { readonly name: string };
  action: FormAction;
}

export function AccommodationButton({ student, action }: AccommodationButtonProps): ReactNode {
  return (
    <DialogButton
      label="Accommodation"
      title={`Accommodation for ${student.name}`}
      submitLabel="Save the accommodation"
      action={action}
      stored={{ timeFactor: student.timeFactor, extraDays: student.extraDays }}
    >
      <FieldGrid>
        <FormText
          name="timeFactor"
          label="Factor on time limits"
          type="number"
          min={1}
          step="any"
          defaultValue={student.timeFactor}
          hint="With 1.5, a quiz of 60 minutes lasts 90, and closes 30 minutes later."
          autoFocus
        />
        <FormText
          name="extraDays"
          label="Extra days"
          type="number"
          min={0}
          defaultValue={student.extraDays}
          hint="Homework is due, and closes, this many days later. Quizzes keep their day."
        />
      </FieldGrid>
      <Hint>
        It applies to the whole course, including work that is already in. Only the staff and this
        student see it.
      </Hint>
    </DialogButton>
  );
}
