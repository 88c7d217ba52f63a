import type { ReactNode } from "react";
import { ConversionForm } from "@/lib/ui/course/conversion-form";
import { Card } from "@/lib/ui/primitives/card";
import { Page } from "@/lib/ui/shell/page";
import { addProblem } from "../../actions";
import { manageAssignment, type AssignmentPageProps } from "../manage-assignment";

export const metadata = { title: "New problem" };

export default async function NewProblem(props: AssignmentPageProps): Promise<ReactNode> {
  const { course, id, trail } = await manageAssignment(props, "new-problem");
  return (
    <Page
      title="New problem: convert this NFA"
      trail={trail}
      lead="Draw the NFA. Any DFA for the same language gets full marks, so there is no key to write."
    >
      <Card>
        <ConversionForm save={addProblem.bind(null, course.id, id)} notation={course.notation} />
      </Card>
    </Page>
  );
}
