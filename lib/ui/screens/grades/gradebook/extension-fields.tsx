import type { ReactNode } from "react";
import type { Terms } from "../../../../policy/terms";
import type { ListedExtension } from "../../../../server/assignments/list-extensions";
import { courseTime } from "../../../../text/course-wording";
import { FormText } from "../../../primitives/forms/action-form";
import { FieldGrid } from "../../../primitives/forms/field-grid";
import { Hint } from "../../../primitives/stack";
import { Fold } from "../../../primitives/fold";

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
  const usually = (time: Date): string =>
    `For the class: ${courseTime(time.toISOString(), timeZone)}.`;
  const opening = (
    <FormText
      name="opensAt"
      label="Opens"
      type="datetime-local"
      defaultValue={own?.opensAt}
      hint={opensAt ? usually(opensAt) : "For the class: as soon as it is published."}
    />
  );
  // A make-up exam needs its own opening. An extension on homework seldom does.
  const foldsOpening = !quiz && !own?.opensAt && Boolean(dueAt ?? closesAt ?? capped);
  return (
    <>
      <FieldGrid>
        {!foldsOpening && opening}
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
      {foldsOpening && <Fold summary="Open it at another time">{opening}</Fold>}
      <Hint>
        Times are in {timeZone}.{" "}
        {own
          ? "An empty field means the same as for the class."
          : "It adds to any extension that they have."}
        {dueAt && " Late penalties follow the new due time, also for work already sent."}
        {dueAt && closesAt && " It never closes before it is due."}
      </Hint>
    </>
  );
}
