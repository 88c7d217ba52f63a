import { TriangleAlert } from "lucide-react";
import { useId, type CSSProperties, type ReactNode } from "react";
import type { Span } from "../../../automata/regex/syntax";
import { capitalised, isBlank, type NamedCell } from "../../../exercises/worksheet/cells";
import { RegexInput } from "../../machines/regex/regex-input";
import styles from "./cell.module.css";
import { MARKS } from "./marks";
import { defectId, useSheet } from "./sheet-context";

interface ControlProps {
  "aria-label": string;
  "aria-invalid": true | undefined;
  "aria-describedby": string | undefined;
}

interface CellProps {
  namedCell: NamedCell;
  shape: "text" | "flag" | "choice";
  children: (control: ControlProps) => ReactNode;
}

/** A control with its mark or its defect, each as an icon and as text. */
export function Cell({ namedCell, shape, children }: CellProps): ReactNode {
  const sheet = useSheet();
  const markId = useId();
  const defects = sheet.defects.filter(({ cell }) => cell === namedCell.cell);
  const mark = sheet.marks.get(namedCell.cell);
  const lit = sheet.lit === namedCell.cell;
  const shown = mark && MARKS[mark];
  const described = [
    ...defects.map((defect) => defectId(sheet, defect)),
    ...(mark ? [markId] : []),
  ];
  return (
    <div
      className={styles.cell}
      data-shape={shape}
      data-mark={defects.length > 0 ? "defect" : mark}
      data-lit={lit || undefined}
    >
      {children({
        "aria-label": capitalised(namedCell.name.replace(/^the /, "")).replaceAll("`", ""),
        "aria-invalid": defects.length > 0 || undefined,
        "aria-describedby": described.join(" ") || undefined,
      })}
      <span className={styles.mark} title={shown?.text}>
        {defects.length > 0 ? <TriangleAlert /> : shown && <shown.Icon />}
        {shown && (
          <span id={markId} className="visually-hidden">
            {shown.text}
            {lit && ". The chosen note is about this cell."}
          </span>
        )}
      </span>
    </div>
  );
}

interface TextCellProps {
  namedCell: NamedCell;
  value: string | undefined;
  onChange: (text: string) => void;
  /** What the cell stands for while it is empty. */
  carried?: string;
  autoFocus?: boolean;
}

/** In characters. Longer text wraps, which a placeholder has no room to do. */
const WIDEST_UNWRAPPED = 12;
const WIDEST_CARRIED = 28;

export function TextCell({
  namedCell,
  value = "",
  onChange,
  carried,
  autoFocus,
}: TextCellProps): ReactNode {
  const sheet = useSheet();
  const faults = sheet.defects.flatMap(({ cell, position }): Span[] =>
    cell === namedCell.cell && position !== undefined
      ? [[position, position + ([...value.slice(position, position + 2)][0]?.length ?? 0)]]
      : [],
  );
  const length = Math.max(
    Math.min(value.length, WIDEST_UNWRAPPED),
    Math.min(carried?.length ?? 0, WIDEST_CARRIED),
  );
  const room = { "--room": `${length + 3.5}ch` } as CSSProperties;
  return (
    <Cell namedCell={namedCell} shape="text">
      {(control) =>
        sheet.readOnly ? (
          <span className={styles.value} data-blank={isBlank(value) || undefined}>
            {isBlank(value) ? (carried ?? <i>blank</i>) : value}
          </span>
        ) : (
          <div className={styles.field} style={room}>
            <RegexInput
              {...control}
              {...{ value, faults, autoFocus }}
              compact
              placeholder={carried}
              enterKeyHint="next"
              onChange={(text) => {
                sheet.onTyping(namedCell.cell);
                onChange(text);
              }}
            />
          </div>
        )
      }
    </Cell>
  );
}

interface FlagCellProps {
  namedCell: NamedCell;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function FlagCell({ namedCell, checked, onChange }: FlagCellProps): ReactNode {
  const { readOnly } = useSheet();
  return (
    <Cell namedCell={namedCell} shape="flag">
      {(control) =>
        readOnly ? (
          <span className={styles.flag} data-blank={!checked || undefined}>
            {checked ? "Yes" : "No"}
          </span>
        ) : (
          <label className={styles.flag}>
            <input
              type="checkbox"
              {...control}
              checked={checked}
              onChange={(event) => onChange(event.target.checked)}
            />
          </label>
        )
      }
    </Cell>
  );
}
