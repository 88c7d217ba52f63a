import type { ReactNode } from "react";
import type { RubricChange } from "../../../../server/grades/regrade/carry-marks";
import { Callout } from "../../../primitives/callout";
import { ActionForm, FormSelect, type FormAction } from "../../../primitives/forms/action-form";

const listed = (titles: readonly string[]): string =>
  titles.map((title) => `“${title}”`).join(", ");

/** Only the instructor can tell a row with a new title from a new row. */
export function RenamedRows({
  change,
  action,
}: {
  change: RubricChange;
  action: FormAction;
}): ReactNode {
  const { added, removed, renamed } = change;
  const fresh = added.filter((title) => !renamed.some(({ to }) => to === title));
  const gone = removed.filter((title) => !renamed.some(({ from }) => from === title));
  return (
    <Callout title="The rubric has changed">
      <p>
        In marks by staff, each row keeps its share of its points.
        {gone.length > 0 && ` No longer counted: ${listed(gone)}.`}
        {fresh.length > 0 && ` Marked answers go back to the queue for ${listed(fresh)}.`}
      </p>
      {added.length > 0 && removed.length > 0 && (
        <ActionForm action={action} submitLabel="Update the preview">
          {added.map((title) => (
            <FormSelect
              key={title}
              name="from"
              label={`“${title}” is`}
              defaultValue={renamed.find(({ to }) => to === title)?.from ?? ""}
            >
              <option value="">A new row</option>
              {removed.map((old) => (
                <option key={old} value={old}>
                  The row that was “{old}”
                </option>
              ))}
            </FormSelect>
          ))}
        </ActionForm>
      )}
    </Callout>
  );
}
