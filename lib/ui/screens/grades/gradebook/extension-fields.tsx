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
  own,
}: {
  usual: Terms;
  own?: ListedExtension["fields"];
}): ReactNode {
  const { dueAt, closesAt, maxAttempts, timeZone } = usual;
  const usually = (time: Date): string => `Usually ${courseTime(time.toISOString(), timeZone)}.`;
  return (
    <>
      <FieldGrid>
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
        {maxAttempts !== null && (
          <FormText
            name="extraAttempts"
            label="Extra attempts"
            type="number"
            min={0}
            defaultValue={own?.extraAttempts || ""}
            hint={`At each problem, beyond the usual ${maxAttempts}.`}
          />
        )}
      </FieldGrid>
      {(dueAt ?? closesAt) && (
        <Hint>
          Times are in {timeZone}. What is left empty stays as usual.
          {dueAt && " Late penalties follow the new due time, also for work already sent."}
          {dueAt && closesAt && " It never closes before it is due."}
        </Hint>
      )}
    </>
  );
}
