import type { ReactNode } from "react";
import type {
  SearchChoices,
  SubmissionState,
} from "../../../../server/work/marking/find-submissions";
import type { Query } from "../../../../text/addresses";
import { SelectField, TextField } from "../../../primitives/field";
import { FilterBar } from "./filter-bar";

const STATES: Record<SubmissionState, string> = {
  waiting: "To be marked",
  marked: "Marked by staff",
  right: "Full marks",
  partial: "Some marks",
  zero: "No marks",
};

interface SubmissionFiltersProps {
  path: string;
  query: Query;
  choices: SearchChoices;
  summary: string;
}

function optionsOf(choices: SearchChoices["markers"]): ReactNode {
  return choices.map(({ id, title }) => (
    <option key={id} value={id}>
      {title}
    </option>
  ));
}

export function SubmissionFilters({ choices, ...bar }: SubmissionFiltersProps): ReactNode {
  const { assignments, sections, markers } = choices;
  const select = (name: string, label: string, options: ReactNode): ReactNode => (
    <SelectField name={name} label={label} defaultValue={bar.query[name] ?? ""}>
      <option value="">All</option>
      {options}
    </SelectField>
  );
  const problems = assignments.map(({ id, title, problems }) => (
    <optgroup key={id} label={title}>
      {optionsOf(problems)}
    </optgroup>
  ));
  return (
    <FilterBar {...bar}>
      <TextField
        name="search"
        type="search"
        label="Search"
        placeholder="A name, or words in an answer"
        maxLength={200}
        defaultValue={bar.query.search}
      />
      {select("assignment", "Assignment", optionsOf(assignments))}
      {select("item", "Problem", problems)}
      {select(
        "state",
        "Result",
        optionsOf(Object.entries(STATES).map(([id, title]) => ({ id, title }))),
      )}
      {sections.length > 0 &&
        select("section", "Section", optionsOf(sections.map((id) => ({ id, title: id }))))}
      {markers.length > 1 && select("marker", "Marked by", optionsOf(markers))}
    </FilterBar>
  );
}
