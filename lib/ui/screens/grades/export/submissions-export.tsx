import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { submissionsExportRoute } from "../../../../text/addresses";
import { Button } from "../../../primitives/button";
import { Card } from "../../../primitives/card";
import { SelectField } from "../../../primitives/field";
import styles from "./export.module.css";

interface SubmissionsExportProps {
  courseId: string;
  counts: readonly { id: string; title: string; submissions: number }[];
}

export function SubmissionsExport({ courseId, counts }: SubmissionsExportProps): ReactNode {
  const all = counts.reduce((sum, { submissions }) => sum + submissions, 0);
  const options = [{ id: "", title: "The whole course", submissions: all }, ...counts];
  return (
    <Card title="Download the submissions">
      <p>
        A ZIP of every attempt, with a folder for each problem and an index. Machines are JFLAP
        files. {all === 0 && "No student has handed anything in yet."}
      </p>
      {all > 0 && (
        <form action={submissionsExportRoute(courseId)} className={styles.line}>
          <SelectField label="Submissions of" name="assignment">
            {options.map(({ id, title, submissions }) => (
              <option key={id} value={id}>
                {title} ({submissions.toLocaleString("en-US")})
              </option>
            ))}
          </SelectField>
          <Button type="submit">
            <Download /> Download the ZIP
          </Button>
        </form>
      )}
    </Card>
  );
}
