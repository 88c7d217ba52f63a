import type { ReactNode } from "react";
import { builtInProblems, listByTopic } from "@/lib/server/problems/library";
import { ActionForm, FormText } from "@/lib/ui/forms/action-form";
import { kindLabel } from "@/lib/ui/kinds/kind-names";
import { Card } from "@/lib/ui/primitives/card";
import { Checkbox } from "@/lib/ui/primitives/field";
import { Page } from "@/lib/ui/shell/page";
import { addFromLibrary } from "../../actions";
import { manageAssignment, type AssignmentPageProps } from "../manage-assignment";

export const metadata = { title: "Problem library" };

export default async function ProblemLibrary(props: AssignmentPageProps): Promise<ReactNode> {
  const { course, id, trail } = await manageAssignment(props, "library");
  const topics = listByTopic(await builtInProblems());
  return (
    <Page
      title="Add from the library"
      trail={trail}
      lead="A problem leaves the public practice pages while it counts in your course."
    >
      <ActionForm
        action={addFromLibrary.bind(null, course.id, id)}
        submitLabel="Add the chosen problems"
      >
        {topics.map((topic) => (
          <Card key={topic.title} title={topic.title}>
            <div>
              {topic.problems.map(({ slug, title, kind, difficulty }) => (
                <Checkbox
                  key={slug}
                  name="slug"
                  value={slug}
                  label={`${title} (${[kindLabel(kind), difficulty].filter(Boolean).join(", ")})`}
                />
              ))}
            </div>
          </Card>
        ))}
        <FormText
          name="points"
          label="Points for each"
          type="number"
          min={0}
          step="any"
          defaultValue={10}
          required
        />
      </ActionForm>
    </Page>
  );
}
