"use client";

import { useDeferredValue, useEffect, useRef, useState } from "react";
import type { ComponentProps, ReactNode } from "react";
import { TextAreaField } from "./field";
import { Prose } from "./prose";
import styles from "./prose.module.css";
import { Stack } from "./stack";

/** Text without these reads the same as it was typed, and needs no preview. */
const MARKUP = /[$\\*_`[<]/;

/** A field for a few lines of Markdown. Once they hold markup, it shows how they will look. */
export function CommentField(props: ComponentProps<typeof TextAreaField>): ReactNode {
  const first = String(props.defaultValue ?? "");
  const [typed, setTyped] = useState<string>();
  const shown = useDeferredValue(String(props.value ?? typed ?? first));
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const form = frame.current?.closest("form");
    const forget = (): void => setTyped(undefined);
    form?.addEventListener("reset", forget);
    return () => form?.removeEventListener("reset", forget);
  }, []);
  return (
    <div ref={frame}>
      <Stack gap={2}>
        <TextAreaField
          {...props}
          onChange={(event) => {
            setTyped(event.target.value);
            props.onChange?.(event);
          }}
        />
        {MARKUP.test(shown) && (
          <div className={styles.preview} role="group" aria-label="Preview">
            <Prose text={shown} compact withFaults />
          </div>
        )}
      </Stack>
    </div>
  );
}
