import type { ReactNode } from "react";
import type { CourseSummary } from "../../../server/courses/list-courses";
import { FormText } from "../../primitives/forms/action-form";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { NotationFields } from "./notation-fields";
import { TimeZoneField } from "./time-zone-field";

export function CourseFields({
  course,
  title,
}: {
  course?: CourseSummary;
  title?: string;
}): ReactNode {
  return (
    <>
      <FieldGrid>
        <FormText name="title" label="Title" defaultValue={course?.title ?? title} required />
        <TimeZoneField zones={Intl.supportedValuesOf("timeZone")} saved={course?.timeZone} />
      </FieldGrid>
      <NotationFields saved={course?.notation} />
    </>
  );
}
