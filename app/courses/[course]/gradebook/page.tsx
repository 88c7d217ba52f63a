import { Download, Users } from "lucide-react";
import type { ReactNode } from "react";
import { getGradebook } from "@/lib/server/gradebook/get-gradebook";
import { GradebookTable } from "@/lib/ui/course/gradebook-table";
import { counted } from "@/lib/ui/course/wording";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Page } from "@/lib/ui/shell/page";
import { enterCourse, type CoursePageProps } from "../enter-course";

export const metadata = { title: "Gradebook" };

export default async function Gradebook({ params }: CoursePageProps): Promise<ReactNode> {
  const { actor, course, base } = await enterCourse((await params).course, "/gradebook", "review");
  const gradebook = await getGradebook(actor, course.id);
  return (
    <Page
      title="Gradebook"
      lead={`${counted(gradebook.rows.length, "student")}. Late penalties are included, and practice is left out.`}
      actions={
        <a
          href={`/api/v1/courses/${course.id}/gradebook?format=csv`}
          className={buttonClass({ variant: "primary" })}
        >
          <Download /> Download CSV
        </a>
      }
    >
      <Card flush>
        {gradebook.rows.length > 0 ? (
          <GradebookTable gradebook={gradebook} base={base} />
        ) : (
          <EmptyState icon={Users} title="No students yet">
            Each student of the course gets a row here.
          </EmptyState>
        )}
      </Card>
    </Page>
  );
}
