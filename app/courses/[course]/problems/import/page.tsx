import type { ReactNode } from "react";
import { ImportForm } from "@/lib/ui/screens/authoring/import-form";
import { Page } from "@/lib/ui/primitives/page";
import type { CoursePageProps } from "../../enter-course";
import { enterProblems } from "../enter-problems";

export const metadata = { title: "Import problems" };

export default async function ImportProblems({ params }: CoursePageProps): Promise<ReactNode> {
  const { course, trail } = await enterProblems((await params).course, "/import", "manage");
  return (
    <Page
      title="Import problems"
      trail={trail}
      lead="Each problem is checked. One that fails is kept as a draft, and one that the course already has is passed over."
    >
      <ImportForm courseId={course.id} />
    </Page>
  );
}
