"use client";

import { useState, type ReactNode } from "react";
import { matchesWords } from "../../../../text/search-text";
import { FormSelect } from "../../../primitives/forms/action-form";
import { FieldGrid } from "../../../primitives/forms/field-grid";
import { TextField } from "../../../primitives/field";

interface HolderFieldProps {
  holders: readonly { readonly value: string; readonly label: string }[];
}

/** A list of 2,000 names needs a search beside it. A single match is chosen at once. */
export function HolderField({ holders }: HolderFieldProps): ReactNode {
  const [search, setSearch] = useState("");
  const shown = holders.filter(({ label }) => matchesWords(label, search));
  return (
    <FieldGrid>
      <TextField
        label="Search"
        type="search"
        placeholder="Name, email or section"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <FormSelect name="holder" label="Student or section" required>
        {shown.length !== 1 && (
          <option value="">{shown.length > 0 ? "Choose one" : "Nobody matches"}</option>
        )}
        {shown.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </FormSelect>
    </FieldGrid>
  );
}
