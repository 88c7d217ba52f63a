import type { ReactNode } from "react";
import { counted } from "@/lib/text/wording";
import { previewExports } from "@/lib/server/grades/exports/export-grades";
import { submissionCounts } from "@/lib/server/grades/exports/export-submissions";
import { gradeExportPage, gradebookPage } from "@/lib/text/addresses";
import { DirectExport } from "@/lib/ui/screens/grades/export/direct-export";
import { FillInExport } from "@/lib/ui/screens/grades/export/fill-in-export";
import { SubmissionsExport } from "@/lib/ui/screens/grades/export/submissions-export";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../../enter-course";

export const metadata = { title: "Export" };

export default async function Export({ params }: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await params;
  const { actor, course } = await enterCourse(courseId, gradeExportPage(courseId), "review");
  const [{ students, assignments, notices }, withZeros, counts] = await Promise.all([
    previewExports(actor, course.id),
    previewExports(actor, course.id, "zero"),
    submissionCounts(actor, course.id),
  ]);
  return (
    <Page
      help="instructors/exports"
      title="Export"
      trail={[{ href: gradebookPage(course.id), label: "Gradebook" }]}
      lead={`${counted(students, "student")} and ${counted(assignments.length, "assignment")}. Late penalties are included, and practice is left out.`}
    >
      <FillInExport courseId={course.id} assignments={assignments} />
      <DirectExport courseId={course.id} notices={notices} noticesWithZeros={withZeros.notices} />

      <SubmissionsExport courseId={course.id} counts={counts} />
    </Page>
  );
}
