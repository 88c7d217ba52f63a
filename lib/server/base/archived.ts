import { ServiceError } from "./service-error";

export function requireUnarchived(course: { readonly archivedAt: Date | null }): void {
  if (course.archivedAt === null) return;
  throw new ServiceError("closed", "This course is archived, so nothing in it can be changed.");
}
