import type { ReactNode } from "react";
import { BOOKS, EMPTY_WORD_SIGNS } from "../../../automata/notation";
import type { CourseSummary } from "../../../server/courses/list-courses";
import { BOOK_NAMES } from "../../../text/books";
import { FormText } from "../../primitives/forms/action-form";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { SelectField } from "../../primitives/field";
import { TimeZoneField } from "./time-zone-field";

export function CourseFields({
  course,
  title,
}: {
  course?: CourseSummary;
  title?: string;
}): ReactNode {
  const notation = course?.notation;
  return (
    <>
      <FieldGrid>
        <FormText name="title" label="Title" defaultValue={course?.title ?? title} required />
        <TimeZoneField zones={Intl.supportedValuesOf("timeZone")} saved={course?.timeZone} />
      </FieldGrid>
      <FieldGrid>
        <SelectField name="book" label="Textbook" defaultValue={notation?.book}>
          <option value="">None in particular</option>
          {BOOKS.map((book) => (
            <option key={book} value={book}>
              {BOOK_NAMES[book]}
            </option>
          ))}
        </SelectField>
        <SelectField name="dialect" label="Regular expressions" defaultValue={notation?.dialect}>
          <option value="textbook">Textbook: + is union</option>
          <option value="posix">POSIX: + is one or more</option>
        </SelectField>
        <SelectField name="unionSign" label="Union is shown as" defaultValue={notation?.unionSign}>
          <option value="+">a + b</option>
          <option value="∪">a ∪ b</option>
        </SelectField>
        <SelectField name="emptyWord" label="The empty word" defaultValue={notation?.emptyWord}>
          {EMPTY_WORD_SIGNS.map((sign) => (
            <option key={sign}>{sign}</option>
          ))}
        </SelectField>
        <SelectField name="setBrackets" label="Sets of states" defaultValue={notation?.setBrackets}>
          <option value="{}">{"{q0,q1}"}</option>
          <option value="[]">[q0,q1]</option>
        </SelectField>
      </FieldGrid>
    </>
  );
}
