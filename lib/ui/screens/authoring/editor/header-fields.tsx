import { useId, type ReactNode } from "react";
import { FieldGrid } from "../../../primitives/forms/field-grid";
import { Card } from "../../../primitives/card";
import { DIFFICULTY_NAMES } from "../browse/search";
import { MarkdownAt } from "../../../kind-parts/author-fields/markdown-field";
import { SelectAt, TextAt } from "../../../kind-parts/author-fields/simple-fields";
import { useForm } from "../../../kind-parts/author-fields/form-context";
import { fieldOf, withField } from "../../../kind-parts/author-fields/work-edits";
import { AddPicture } from "../../../primitives/add-picture";

export function WordingFields({ courseId }: { courseId: string }): ReactNode {
  const { edit } = useForm();
  const reword = (change: (text: string) => string): void =>
    edit((work) =>
      withField(work, ["statement"], change((fieldOf(work, ["statement"]) ?? "") as string)),
    );
  return (
    <Card title="Wording">
      <TextAt path={["title"]} label="Title" />
      <MarkdownAt
        path={["statement"]}
        label="Statement"
        hint="The task and its rules are added for you."
      />
      <AddPicture courseId={courseId} onAdd={reword} />
    </Card>
  );
}

export function FilingFields({ topics }: { topics: readonly string[] }): ReactNode {
  const list = useId();
  return (
    <Card title="Topic and difficulty">
      <FieldGrid>
        <TextAt path={["topic"]} label="Topic" list={list} placeholder="Optional" optional />
        <SelectAt
          path={["difficulty"]}
          label="Difficulty"
          options={{ "": "Not given", ...DIFFICULTY_NAMES }}
        />
      </FieldGrid>
      <datalist id={list}>
        {topics.map((topic) => (
          <option key={topic} value={topic} />
        ))}
      </datalist>
    </Card>
  );
}
