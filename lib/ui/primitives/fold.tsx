"use client";

import type { ReactNode } from "react";
import styles from "./fold.module.css";
import { Stack } from "./stack";

interface FoldProps {
  summary: ReactNode;
  open?: boolean;
  children: ReactNode;
}

/** Fields that few people need. It opens when the browser refuses one of them. */
export function Fold({ summary, open, children }: FoldProps): ReactNode {
  return (
    <details
      className={styles.fold}
      open={open}
      onInvalid={({ currentTarget }) => currentTarget.setAttribute("open", "")}
    >
      <summary>{summary}</summary>
      <Stack>{children}</Stack>
    </details>
  );
}
