import type { ReactNode } from "react";
import { DefectsAt } from "./defect-lines";
import { useSheet } from "./sheet-context";
import styles from "./sheet.module.css";

interface SheetTableProps {
  label: string;
  /** The start of the ids of its cells, if the sheet has other cells too. */
  prefix?: string;
  head: ReactNode;
  children: ReactNode;
}

/** A table that scrolls sideways on its own, with its cells' defects below it. */
export function SheetTable({ label, prefix = "", head, children }: SheetTableProps): ReactNode {
  const { readOnly } = useSheet();
  return (
    <div className={styles.block}>
      <div
        className={styles.scroller}
        {...(readOnly && { role: "group", "aria-label": label, tabIndex: 0 })}
      >
        <table className={styles.table} aria-label={label}>
          <thead>
            <tr>{head}</tr>
          </thead>
          <tbody>{children}</tbody>
        </table>
      </div>
      <DefectsAt prefix={prefix} />
    </div>
  );
}

/** Headings that are states or symbols. */
export function NameHeads({ names }: { names: readonly string[] }): ReactNode {
  return names.map((name) => (
    <th key={name} scope="col" className={styles.name}>
      {name}
    </th>
  ));
}

export function RowHead({ children }: { children: ReactNode }): ReactNode {
  return (
    <th scope="row" className={styles.name}>
      {children}
    </th>
  );
}

/** A heading over a column that is only as wide as it must be. */
export function NarrowHead({ children }: { children: ReactNode }): ReactNode {
  return (
    <th scope="col" className={styles.narrow} data-narrow>
      {children}
    </th>
  );
}

export function Part({
  title,
  hint,
  children,
}: {
  title: ReactNode;
  hint?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.block}>
      <div className={styles.heading}>
        <h3>{title}</h3>
        {hint && <p>{hint}</p>}
      </div>
      {children}
    </div>
  );
}
