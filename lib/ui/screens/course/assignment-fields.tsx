"use client";

import { useState, type ReactNode } from "react";
import { usualLevel } from "../../../exercises/feedback";
import type { AssignmentSettings } from "../../../server/assignments/assignment-settings";
import { FormSelect, FormText } from "../../primitives/forms/action-form";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Checkbox, SelectField } from "../../primitives/field";
import { Hint, Stack } from "../../primitives/stack";
import { LEVEL_NAMES, SOLUTION_TIMES } from "./setting-names";

function options(names: Record<string, string>): ReactNode {
  return Object.entries(names).map(([value, name]) => (
    <option key={value} value={value}>
      {name}
    </option>
  ));
}

export function AssignmentFields({
  settings,
  timeZone,
}: {
  settings?: AssignmentSettings;
  timeZone: string;
}): ReactNode {
  const [isPractice, setPractice] = useState(settings?.isPractice ?? false);
  // The level follows the box until one is chosen.
  const [level, setLevel] = useState<string | undefined>(settings?.feedbackLevel);
  return (
    <>
      <FormText name="title" label="Title" defaultValue={settings?.title} required />
      <Checkbox
        name="isPractice"
        label="Practice: keep it out of the gradebook"
        checked={isPractice}
        onChange={({ target }) => setPractice(target.checked)}
      />
      <Stack gap={2}>
        <FieldGrid>
          <FormText
            name="opensAt"
            label="Opens"
            type="datetime-local"
            defaultValue={settings?.opensAt ?? ""}
          />
          <FormText
            name="dueAt"
            label="Due"
            type="datetime-local"
            defaultValue={settings?.dueAt ?? ""}
          />
          <FormText
            name="closesAt"
            label="Closes"
            type="datetime-local"
            defaultValue={settings?.closesAt ?? ""}
          />
        </FieldGrid>
        <Hint>
          Times are in {timeZone}, and each may stay empty. Late work is taken until it closes.
        </Hint>
      </Stack>
      <FieldGrid>
        <FormText
          name="latePercentPerDay"
          label="Late penalty, % a day"
          type="number"
          min={0}
          max={100}
          defaultValue={settings?.latePercentPerDay ?? 0}
        />
        <FormText
          name="maxAttempts"
          label="Attempts at each problem"
          type="number"
          min={1}
          placeholder="No limit"
          defaultValue={settings?.maxAttempts ?? ""}
        />
        <SelectField
          name="countedAttempt"
          label="The attempt that counts"
          defaultValue={settings?.countedAttempt}
        >
          <option value="best">The best</option>
          <option value="last">The last</option>
        </SelectField>
      </FieldGrid>
      <FieldGrid>
        <SelectField
          name="feedbackLevel"
          label="Feedback after each attempt"
          value={level ?? usualLevel(isPractice)}
          onChange={({ target }) => setLevel(target.value)}
          hint="Each level adds to the one before it."
        >
          {options(LEVEL_NAMES)}
        </SelectField>
        <FormSelect
          name="solutionsOpen"
          label="Worked solutions open"
          defaultValue={settings?.solutionsOpen}
          hint="A student who still has attempts can hand in a solution that they see."
        >
          {options(SOLUTION_TIMES)}
        </FormSelect>
      </FieldGrid>
      <Checkbox
        name="published"
        label="Published: students can see it"
        defaultChecked={settings?.published}
      />
    </>
  );
}
