"use client";

import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "../../../../text/wording";
import { FORMAT_NAMES, type GradedAssignment } from "../../../../formats/grades/grades";
import type { FilledFile } from "../../../../server/grades/exports/fill-in-file";
import { Button } from "../../../primitives/button";
import { Callout } from "../../../primitives/callout";
import { Card } from "../../../primitives/card";
import { TextField } from "../../../primitives/field";
import { Hint, Row } from "../../../primitives/stack";
import { saveFile } from "../../../primitives/save-file";
import { ColumnMatches } from "./column-matches";
import { NoticeList } from "./notice-list";
import { useFillIn } from "./use-fill-in";
import { MissingChoice } from "./missing-choice";

function save({ name }: File, { base64, wasWorkbook }: FilledFile): void {
  const [, stem, extension = ".csv"] = /^(.*?)(\.\w+)?$/s.exec(name)!;
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  saveFile(new File([bytes], `${stem}-filled${wasWorkbook ? ".csv" : extension}`));
}

function summaryOf({ matches, scores, students, wasWorkbook }: FilledFile): string {
  if (matches.length === 0) return "Choose an assignment for at least one column.";
  const form = wasWorkbook ? " The workbook comes back as CSV, which importers read." : "";
  return `${counted(scores, "score")} to fill in, for ${counted(students, "matched student")}.${form}`;
}

interface FillInExportProps {
  courseId: string;
  assignments: readonly GradedAssignment[];
}

export function FillInExport({ courseId, assignments }: FillInExportProps): ReactNode {
  const { file, filled, choices, isCurrent, error, asZero, open, choose } = useFillIn(courseId);
  const lacksPoints = filled?.columns.some(
    ({ index, points }) => choices[index] && points === null,
  );
  return (
    <Card title="Fill in your LMS’s own file">
      <p>
        The safest way into an LMS. Export its grades, choose that file here, and import what you
        get back. Its students and headings stay as they are, and no grade is blanked.
      </p>
      <TextField
        label="Grades exported from your LMS"
        type="file"
        hint="From Canvas, Moodle, Blackboard or Brightspace. Use a fresh export, since its other columns go back too."
        // So that a file can be chosen again after it was saved anew.
        onClick={({ currentTarget }) => (currentTarget.value = "")}
        onChange={({ target }) => target.files?.[0] && open(target.files[0])}
      />
      {error && (
        <Callout tone="danger" role="alert">
          {error}
        </Callout>
      )}
      {filled && (
        <>
          <h3>Columns of your {filled.lms && FORMAT_NAMES[filled.lms]} file</h3>
          <ColumnMatches {...{ assignments, choices }} columns={filled.columns} onChange={choose} />
          <MissingChoice asZero={asZero} onChange={(zero) => choose(choices, zero)} />
          {lacksPoints && (
            <Hint>The file does not say what its columns are out of. Check that in your LMS.</Hint>
          )}
          {filled.matches.length > 0 && (
            <NoticeList notices={filled.notices} blank="Not filled in" />
          )}
        </>
      )}
      {file && (
        <Row gap={3}>
          {filled && (
            <Button
              variant="primary"
              disabled={!isCurrent || filled.matches.length === 0}
              onClick={() => save(file, filled)}
            >
              <Download /> Download the filled-in file
            </Button>
          )}
          <p role="status">
            {filled ? isCurrent && summaryOf(filled) : !error && `Reading ${file.name}…`}
          </p>
        </Row>
      )}
    </Card>
  );
}
