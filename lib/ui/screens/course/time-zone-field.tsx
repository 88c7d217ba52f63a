"use client";

import { useState, useSyncExternalStore, type ReactNode } from "react";
import { SelectField } from "../../primitives/field";

interface TimeZoneFieldProps {
  /** From the server, since a browser's list differs and hydration needs them to agree. */
  zones: readonly string[];
  saved?: string;
}

/** Starts on the course's zone, or for a new course on the browser's. */
export function TimeZoneField({ zones, saved }: TimeZoneFieldProps): ReactNode {
  const first = useSyncExternalStore(
    () => () => undefined,
    () => saved ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
    () => saved ?? "UTC",
  );
  const [chosen, setChosen] = useState<string>();
  const hint = saved
    ? "Existing deadlines stay at the same moment, shown on the new clock."
    : "Deadlines are set and shown on this clock.";
  return (
    <SelectField
      name="timeZone"
      label="Time zone"
      hint={hint}
      value={chosen ?? first}
      onChange={(event) => setChosen(event.target.value)}
    >
      {[...new Set([first, "UTC", ...zones].sort())].map((zone) => (
        <option key={zone}>{zone}</option>
      ))}
    </SelectField>
  );
}
