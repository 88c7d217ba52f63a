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
          label="The first date moves to"
          hint={`In this course it is ${LONG_DAY.format(new Date(firstDay))}. Every date moves by as many days and keeps its hour, so choose the same weekday.`}
          required
        />
      )}
    </>
  );
}
