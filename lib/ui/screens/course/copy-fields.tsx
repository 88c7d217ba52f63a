import type { ReactNode } from "react";
import { FormText } from "../../primitives/forms/action-form";

const LONG_DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "full", timeZone: "UTC" });

/** `firstDay` is that of the course that is copied. */
export function CopyFields({
  title,
  firstDay,
}: {
  title: string;
  firstDay: string | null;
}): ReactNode {
  return (
    <>
      <FormText name="title" label="Title of the copy" defaultValue={title} autoFocus required />
      {firstDay && (
        <FormText
          name="firstDay"
          type="date"
          label="Move the first date to"
          hint={`The earliest date in this course is ${LONG_DAY.format(new Date(firstDay))}. The others move by the same number of days, so choose the same weekday.`}
          required
        />
      )}
    </>
  );
}
