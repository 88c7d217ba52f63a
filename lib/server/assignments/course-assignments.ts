import { taskLabel } from "../../exercises/registry";
import { fromJsonRow, prepared, type JsonRow } from "../base/prepared";
import type { Assignment, Extension, Item, Revision } from "../generated/client";

type ListedItem = Item & {
  readonly revision: Pick<Revision, "title" | "kind"> & { readonly task: string };
};

export interface ListedAssignment extends Assignment {
  readonly extensions: readonly Extension[];
  readonly items: readonly ListedItem[];
}

/** Of the spec, only the text fields are loaded. They may hold a key, so they go no further. */
type ItemRow = Item & { readonly revision: Pick<Revision, "title" | "kind" | "spec"> };

function listed({ revision, ...item }: ItemRow): ListedItem {
  const { title, kind } = revision;
  return { ...item, revision: { title, kind, task: taskLabel(revision) } };
}

const selectAssignments = prepared<{
  assignment: JsonRow<Assignment>;
  extensions: JsonRow<Extension>[];
  items: JsonRow<ItemRow>[];
}>(
  "course-assignments",
  `SELECT to_json(a) AS assignment,
     (SELECT coalesce(json_agg(e), '[]') FROM "Extension" e
      WHERE e."assignmentId" = a.id) AS extensions,
     (SELECT coalesce(json_agg(item ORDER BY position), '[]') FROM (
        SELECT i.*, json_build_object('title', r.title, 'kind', r.kind, 'spec',
          (SELECT jsonb_object_agg(key, value) FROM jsonb_each(r.spec)
           WHERE jsonb_typeof(value) = 'string')) AS revision
        FROM "Item" i JOIN "Revision" r ON r.id = i."revisionId"
        WHERE i."assignmentId" = a.id) item) AS items
   FROM "Assignment" a
   WHERE a."courseId" = $1 AND (a.published OR $2) AND ($3::text IS NULL OR a.id = $3)
   ORDER BY a.position`,
);

/** A course's assignments in order, or only one of them. It checks no right. */
export async function assignmentsOf(
  courseId: string,
  { withDrafts, only }: { withDrafts: boolean; only?: string },
): Promise<ListedAssignment[]> {
  const rows = await selectAssignments(courseId, withDrafts, only ?? null);
  return rows.map(({ assignment, extensions, items }) => ({
    ...fromJsonRow<Assignment>(assignment),
    extensions: extensions.map(fromJsonRow<Extension>),
    items: items.map(fromJsonRow<ItemRow>).map(listed),
  }));
}
