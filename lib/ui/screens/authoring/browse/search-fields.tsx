import type { ReactNode } from "react";
import type { Listing } from "../../../../server/problems/list-problems";
import { SelectField, TextField } from "../../../primitives/field";
import styles from "./browse.module.css";
import { DIFFICULTY_NAMES, type Filters } from "./search";

interface SearchFieldsProps {
  problems: readonly Listing[];
  filters: Filters;
  onChange: (filters: Filters) => void;
}

export function SearchFields({ problems, filters, onChange }: SearchFieldsProps): ReactNode {
  const topics = new Set(problems.flatMap(({ topic }) => topic ?? []));
  const kinds = new Map(problems.map(({ kind, kindLabel }) => [kind, kindLabel]));
  const choices = [
    ["topic", "Topic", [...topics].map((topic) => [topic, topic])],
    ["kind", "Kind", [...kinds]],
    ["difficulty", "Difficulty", Object.entries(DIFFICULTY_NAMES)],
  ] as const;
  return (
    <div role="search" className={styles.search}>
      <TextField
        label="Search"
        type="search"
        placeholder="Words in the title or the statement"
        value={filters.search}
        onChange={({ target }) => onChange({ ...filters, search: target.value })}
      />
      {choices.map(([field, label, options]) => (
        <SelectField
          key={field}
          label={label}
          value={filters[field]}
          onChange={({ target }) => onChange({ ...filters, [field]: target.value })}
        >
          <option value="">Any</option>
          {options.map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </SelectField>
      ))}
    </div>
  );
}
