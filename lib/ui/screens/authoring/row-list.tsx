import type { ReactNode } from "react";
import { classNames } from "../../primitives/class-names";
import styles from "./row-list.module.css";

/** Rows with controls of their own, for a flush card. With `wrapping`, those may go below the text. */
export function RowList({
  wrapping,
  children,
}: {
  wrapping?: boolean;
  children: ReactNode;
}): ReactNode {
  return <ul className={classNames(styles.list, wrapping && styles.wrapping)}>{children}</ul>;
}

export function RowText({
  title,
  children,
}: {
  title: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className={styles.text}>
      <div className={styles.title}>{title}</div>
      <div className={styles.detail}>{children}</div>
    </div>
  );
}
