import type { Marked } from "../../policy/grade";
import { LMSES, type Identifier } from "../sheets/fields";

export const GRADE_FORMATS = ["csv", "xlsx", ...LMSES] as const;

export type GradeFormat = (typeof GRADE_FORMATS)[number];

export const FORMAT_NAMES: Readonly<Record<GradeFormat, string>> = {
  csv: "CSV",
  xlsx: "Excel",
  canvas: "Canvas",
  moodle: "Moodle",
  blackboard: "Blackboard",
  brightspace: "Brightspace",
};

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export interface Student extends Readonly<Record<Identifier, string | null>> {
  readonly name: string;
  readonly section: string | null;
}

export interface StudentMarks {
  readonly student: Student;
  /** One for each assignment. */
  readonly marks: readonly Marked[];
  readonly total: Marked;
}

export interface GradedAssignment {
  readonly id: string;
  readonly title: string;
  readonly outOf: number;
}

/** What every export is made from. */
export interface Grades {
  readonly assignments: readonly GradedAssignment[];
  readonly rows: readonly StudentMarks[];
}
