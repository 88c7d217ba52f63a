import { asciiSlug } from "../../../formats/file-name";
import {
  GRADE_FORMATS,
  XLSX_TYPE,
  type GradedAssignment,
  type GradeFormat,
} from "../../../formats/grades/grades";
import type { Notice } from "../../../formats/grades/notices";
import { noticesOf, writeGrades } from "../../../formats/grades/write-grades";
import type { Actor } from "../../accounts/actor";
import { getGradebook, type Missing } from "../gradebook/get-gradebook";
import { ServiceError } from "../../base/service-error";

export async function exportGrades(
  actor: Actor,
  courseId: string,
  wanted: string,
  missing?: Missing,
): Promise<{ name: string; type: string; bytes: Buffer }> {
  const format = GRADE_FORMATS.find((known) => known === wanted);
  if (!format) {
    const message = `There is no format "${wanted}". Use one of ${GRADE_FORMATS.join(", ")}.`;
    throw new ServiceError("bad-request", message);
  }
  const gradebook = await getGradebook(actor, courseId, missing);
  const ending = format === "csv" || format === "xlsx" ? `.${format}` : `-${format}.csv`;
  return {
    name: `${asciiSlug(gradebook.courseTitle) ?? "course"}-grades${ending}`,
    type: format === "xlsx" ? XLSX_TYPE : "text/csv; charset=utf-8",
    bytes: await writeGrades(gradebook, format),
  };
}

export interface ExportPreview {
  readonly students: number;
  readonly assignments: readonly GradedAssignment[];
  readonly notices: Readonly<Record<GradeFormat, readonly Notice[]>>;
}

/** Who would be left out or blank in each format, found by the code that writes it. */
export async function previewExports(
  actor: Actor,
  courseId: string,
  missing?: Missing,
): Promise<ExportPreview> {
  const gradebook = await getGradebook(actor, courseId, missing);
  const notices = GRADE_FORMATS.map((format) => [format, noticesOf(gradebook, format)]);
  return {
    students: gradebook.rows.length,
    assignments: gradebook.assignments.map(({ id, title, outOf }) => ({ id, title, outOf })),
    notices: Object.fromEntries(notices) as ExportPreview["notices"],
  };
}
