"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { Stack } from "../../primitives/stack";
import styles from "./marking.module.css";
import { marksByKeys } from "./use-number-keys";

interface DeskProps {
  answer: ReactNode;
  forms: ReactNode;
  problem: ReactNode;
  /** Puts the cursor in the first empty field, so that a pile can be marked from the keyboard. */
  ready: boolean;
}

export function Desk({ answer, forms, problem, ready }: DeskProps): ReactNode {
  const side = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // On a phone, the keyboard would cover the answer.
    if (!ready || matchMedia("(pointer: coarse)").matches) return;
    if (marksByKeys() && side.current?.querySelector("[name=commentIds]")) return;
    const fields = [...side.current!.querySelectorAll<HTMLInputElement>("input[type=number]")];
    fields.find(({ value }) => value === "")?.focus({ preventScroll: true });
  }, [ready]);
  return (
    <div className={styles.desk}>
      {answer}
      <div ref={side} data-pile={ready || undefined}>
        <Stack gap={5}>{forms}</Stack>
      </div>
      <Stack gap={5}>{problem}</Stack>
    </div>
  );
}
