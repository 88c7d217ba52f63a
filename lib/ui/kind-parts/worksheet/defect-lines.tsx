import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Defect } from "../../../automata/defect";
import { Sentence } from "../../primitives/sentence";
import { defectId, useSheet } from "./sheet-context";
import styles from "./sheet.module.css";

export function DefectLines({ defects }: { defects: readonly Defect[] }): ReactNode {
  const sheet = useSheet();
  return (
    <div className={styles.defects} aria-live="polite">
      {defects.map((defect, index) => (
        <p key={index} id={defect.cell && defectId(sheet, defect)}>
          <TriangleAlert />
          <span>
            <Sentence text={defect.message} />
          </span>
        </p>
      ))}
    </div>
  );
}

/** The defects of the cells whose ids start with the prefix. */
export function DefectsAt({ prefix }: { prefix: string }): ReactNode {
  const { readOnly, defects } = useSheet();
  return (
    !readOnly && <DefectLines defects={defects.filter(({ cell }) => cell?.startsWith(prefix))} />
  );
}
