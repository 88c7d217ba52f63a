import type { ReactNode } from "react";
import type { Terms } from "../../../../policy/terms";
import type { ListedExtension } from "../../../../server/assignments/list-extensions";
import { courseTime } from "../../../../text/course-wording";
import { FormText } from "../../../primitives/forms/action-form";
import { FieldGrid } from "../../../primitives/forms/field-grid";
import { Hint } from "../../../primitives/stack";

/** Only what the assignment limits can be extended. */
export function ExtensionFields({
  usual,
  capped,
  own,
}: {
  usual: Terms;
  capped: boolean;
  own?: ListedExtension["fields"];
}): ReactNode {
  const { opensAt, dueAt, closesAt, maxAttempts, timeZone, quiz } = usual;
  const usually = (time: Date): string => `Usually ${courseTime(time.toISOString(), timeZone)}.`;
  return (
    <>
      <FieldGrid>
        <FormText
          name="opensAt"
          label="Opens"
          type="datetime-local"
          defaultValue={own?.opensAt}
          hint={opensAt ? usually(opensAt) : "Usually as soon as it is published."}
        />
        {dueAt && (
          <FormText
            name="dueAt"
            label="Due"
            type="datetime-local"
            defaultValue={own?.dueAt}
            hint={usually(dueAt)}
          />
        )}
        {closesAt && (
          <FormText
            name="closesAt"
            label="Closes"
            type="datetime-local"
            defaultValue={own?.closesAt}
            hint={usually(closesAt)}
          />
        )}
        {quiz && (
          <FormText
            name="extraMinutes"
            label="Extra minutes"
            type="number"
            min={0}
            defaultValue={own?.extraMinutes || ""}
            hint="The time limit and the closing both move."
          />
        )}
        {capped && (
          <FormText
            name="extraAttempts"
            label="Extra attempts"
            type="number"
            min={0}
            defaultValue={own?.extraAttempts || ""}
            hint={`At each problem, beyond ${maxAttempts === null ? "its limit" : `the usual ${maxAttempts}`}.`}
          />
        )}
      </FieldGrid>
      <Hint>
        Times are in {timeZone}.{" "}
        {own
          ? "What is left empty is as for everybody."
          : "It adds to any extension that they have."}
        {dueAt && " Late penalties follow the new due time, also for work already sent."}
        {dueAt && closesAt && " It never closes before it is due."}
      </Hint>
    </>
  );
}
