import type { ReactNode } from "react";
import { blanks, type NamedCell } from "../../../exercises/worksheet/cells";
import { TextCell } from "../worksheet/cell";
import { edited } from "../worksheet/edited";
import styles from "./word-fields.module.css";

interface WordFieldsProps {
  count: number;
  cellOf: (row: number) => NamedCell;
  texts: readonly string[];
  onChange: (texts: string[]) => void;
}

/** Numbered fields for words, in as many columns as there is room for. */
export function WordFields({ count, cellOf, texts, onChange }: WordFieldsProps): ReactNode {
  return (
    <ol className={styles.words}>
      {blanks(count).map((_, row) => (
        <li key={row}>
          <span aria-hidden>{row + 1}</span>
          <TextCell
            namedCell={cellOf(row)}
            value={texts[row]}
            onChange={(text) => onChange(edited(texts, count, row, text))}
          />
        </li>
      ))}
    </ol>
  );
}
