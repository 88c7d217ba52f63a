import { matchesWords } from "../../../text/search-text";
import { total, type Marked } from "../../../policy/grade";
import { isInSection } from "../../../policy/sections";
import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { found } from "../../base/service-error";
import {
  countedAssignments,
  currentStudents,
  inNameOrder,
  pointsOf,
  sectionsAmong,
  type ListedAssignment,
  type Student,
} from "../../courses/people/class-list";
import { gradeStudents, type ItemGrade } from "./grade-students";
import { averageOf, type Average } from "../../../policy/class-marks";
import { surnameFirst } from "../../../policy/surname";

const PAGE_SIZE = 50;

export interface GradebookQuery {
  /** Words of a student's name or identifiers. */
  readonly search?: string;
  readonly section?: string;
  /** Makes this assignment's problems the columns. */
  readonly assignment?: string;
  /** `section`, `total` or a column's id. Anything else sorts by surname. */
  readonly sort?: string;
  readonly order?: "descending";
  /** From 1. */
  readonly page?: number;
}

interface Column {
  readonly id: string;
  readonly assignmentId: string;
  readonly title: string;
  readonly outOf: number;
}

interface PageRow {
  readonly student: Student;
  /** One for each column. */
  readonly marks: readonly ItemGrade[];
  readonly total: Marked;
}

export interface GradebookPage {
  readonly assignments: readonly { readonly id: string; readonly title: string }[];
  readonly sections: readonly string[];
  readonly columns: readonly Column[];
  readonly rows: readonly PageRow[];
  /** Of the total and of each column, over all who match. It grades them all, so it is apart. */
  readonly averages: () => Promise<(Average | null)[]>;
  readonly enrolled: number;
  readonly matching: number;
  readonly page: number;
  readonly pages: number;
}

function matching(
  students: readonly Student[],
  { search = "", section }: GradebookQuery,
): Student[] {
  return students.filter(
    ({ id, timeFactor, extraDays, ...student }) =>
      (!section || isInSection(student.section, section)) &&
      matchesWords(Object.values(student).join(" "), search),
  );
}

function sortedBy(
  students: readonly Student[],
  keyOf: (student: Student) => string,
  sign = 1,
): Student[] {
  return students
    .map((student) => ({ student, key: keyOf(student) }))
    .sort((a, b) => sign * inNameOrder(a.key, b.key))
    .map(({ student }) => student);
}

const BELOW_ZERO = { excused: -3, none: -2, pending: -1 };

/** By the share of the points, since an excuse changes what a total is out of. */
function rank({ grade, outOf }: Marked): number {
  return grade.status === "graded" ? grade.points / (outOf || 1) : BELOW_ZERO[grade.status];
}

function columnsOf(assignments: readonly ListedAssignment[], chosen?: ListedAssignment): Column[] {
  return chosen
    ? chosen.items.map(({ id, assignmentId, revision, points }) => ({
        id,
        assignmentId,
        title: revision.title,
        outOf: points,
      }))
    : assignments.map((assignment) => ({
        id: assignment.id,
        assignmentId: assignment.id,
        title: assignment.title,
        outOf: pointsOf(assignment),
      }));
}

function summed(items: readonly ItemGrade[]): ItemGrade {
  const sum = { ...total(items), overridden: items.some(({ overridden }) => overridden) };
  return items.some(({ late }) => late) ? { ...sum, late: true } : sum;
}

/** One screen of the gradebook. Only sorting by marks has to grade more students than it shows. */
export async function getGradebookPage(
  actor: Actor,
  courseId: string,
  query: GradebookQuery = {},
): Promise<GradebookPage> {
  const { course } = await placeIn(actor, courseId, "review");
  const [assignments, enrolled] = await Promise.all([
    countedAssignments(course.id),
    currentStudents(course.id),
  ]);
  const chosen = query.assignment
    ? found(
        assignments.find(({ id }) => id === query.assignment),
        "assignment",
      )
    : undefined;
  const columns = columnsOf(assignments, chosen);
  const rowsOf = (students: readonly Student[], withLateness = true): Promise<PageRow[]> =>
    gradeStudents(
      course,
      chosen ? [chosen] : assignments,
      students,
      (items, student) => {
        const marks = chosen ? items.flat() : items.map(summed);
        return { student, marks, total: total(marks) };
      },
      { withLateness },
    );

  const students = sortedBy(matching(enrolled, query), ({ name }) => surnameFirst(name));
  const pages = Math.max(1, Math.ceil(students.length / PAGE_SIZE));
  const page = Math.min(query.page ?? 1, pages);
  const sign = query.order === "descending" ? -1 : 1;

  function onPage<Row>(all: Row[]): Row[] {
    return all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  }

  let everybody: PageRow[] | undefined;

  async function averages(): Promise<(Average | null)[]> {
    const all = everybody ?? (pages === 1 ? rows : await rowsOf(students, false));
    const whole = columns.reduce((sum, { outOf }) => sum + outOf, 0);
    return [
      averageOf(
        all.map((row) => row.total),
        chosen ? pointsOf(chosen) : whole,
      ),
      ...columns.map(({ outOf }, at) =>
        averageOf(
          all.map(({ marks }) => marks[at]!),
          outOf,
        ),
      ),
    ];
  }

  async function sortedRows(): Promise<PageRow[]> {
    const column = columns.findIndex(({ id }) => id === query.sort);
    if (query.sort === "total" || column >= 0) {
      const key = (row: PageRow): number => rank(row.marks[column] ?? row.total);
      everybody = await rowsOf(students);
      return onPage(everybody.sort((a, b) => sign * (key(a) - key(b))));
    }
    const key = ({ name, section }: Student): string =>
      query.sort === "section" ? (section ?? "") : surnameFirst(name);
    return rowsOf(onPage(sortedBy(students, key, sign)));
  }

  const rows = await sortedRows();
  return {
    assignments: assignments.map(({ id, title }) => ({ id, title })),
    sections: sectionsAmong(enrolled),
    columns,
    rows,
    averages,
    enrolled: enrolled.length,
    matching: students.length,
    page,
    pages,
  };
}
