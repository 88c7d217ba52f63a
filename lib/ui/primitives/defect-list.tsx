import type { ReactNode } from "react";
import type { Defect } from "../../automata/defect";
import { Sentence } from "./sentence";

export function DefectList({ defects }: { defects: readonly Defect[] }): ReactNode {
  if (defects.length === 0) return null;
  return (
    <ul>
      {defects.map((defect, index) => (
        <li key={index}>
          <Sentence text={defect.message} />
        </li>
      ))}
    </ul>
  );
}
