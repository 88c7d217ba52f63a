"use client";

import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { FORMAT_NAMES, GRADE_FORMATS, type GradeFormat } from "../../../../formats/grades/grades";
import type { ExportPreview } from "../../../../server/grades/exports/export-grades";
import { gradebookRoute } from "../../../../text/addresses";
import { buttonClass } from "../../../primitives/button";
import { Card } from "../../../primitives/card";
import { Radio } from "../../../primitives/field";
import { Row } from "../../../primitives/stack";
import styles from "./export.module.css";
import { NoticeList } from "./notice-list";
import { MissingChoice } from "./missing-choice";

const ADVICE: Record<GradeFormat, string> = {
  csv: "Every student, with all their identifiers and a total. For scripts and any spreadsheet.",
  xlsx: "The same as the CSV, as a workbook in which student numbers keep their leading zeros.",
  canvas:
    "Import it under Grades. Canvas matches columns by title, and offers to make the others. A blank may erase a grade that is already there.",
  moodle:
    "Import it under Grades, and map from its first column to the same field. One student whom Moodle does not know stops the whole import. A blank is written as a dash, and may erase a grade.",
  blackboard:
    "Blackboard makes each column a new one of text, worth 0 points, which you then have to edit. To put scores into existing columns, fill in Blackboard’s own file above.",
  brightspace:
    "Import it under Grades. Brightspace matches grade items by title. Scores are out of each assignment’s points here, so give its grade item the same.",
};

interface DirectExportProps {
  courseId: string;
  notices: ExportPreview["notices"];
  noticesWithZeros: ExportPreview["notices"];
}

export function DirectExport({
  courseId,
  notices,
  noticesWithZeros,
}: DirectExportProps): ReactNode {
  const [asZero, setAsZero] = useState(false);
  const [format, setFormat] = useState<GradeFormat>("csv");
  return (
    <Card title="Download the grades">
      <div className={styles.formats} role="radiogroup" aria-label="Format">
        {GRADE_FORMATS.map((option) => (
          <Radio
            key={option}
            label={FORMAT_NAMES[option]}
            name="format"
            autoComplete="off"
            checked={option === format}
            onChange={() => setFormat(option)}
          />
        ))}
      </div>
      <p>{ADVICE[format]}</p>
      <MissingChoice asZero={asZero} onChange={setAsZero} />
      <NoticeList
        key={format}
        notices={(asZero ? noticesWithZeros : notices)[format]}
        blank="Blank"
      />
      <Row>
        <a
          href={`${gradebookRoute(courseId)}?format=${format}${asZero ? "&missing=zero" : ""}`}
          className={buttonClass({ variant: "primary" })}
        >
          <Download /> Download the {FORMAT_NAMES[format]} file
        </a>
      </Row>
    </Card>
  );
}
