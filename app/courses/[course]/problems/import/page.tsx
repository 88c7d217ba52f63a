import type { ReactNode } from "react";
import { problemImportPage } from "@/lib/text/addresses";
import { ImportForm } from "@/lib/ui/screens/authoring/import-form";
import { Page } from "@/lib/ui/primitives/page";
import type { CoursePageProps } from "../../enter-course";
import { enterProblems } from "../enter-problems";

export const metadata = { title: "Import problems" };

export default async function ImportProblems({ params }: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await params;
  const { course, trail } = await enterProblems(courseId, problemImportPage(courseId), "manage");
  return (
    <Page
      title="Import problems"
      trail={trail}
      lead="Each problem is checked. One that fails is kept as a draft, and one that the course already has is skipped."
    >
      <ImportForm courseId={course.id} />
    </Page>
  );
}
