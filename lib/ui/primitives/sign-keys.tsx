import type { ComponentProps, ReactNode } from "react";
import { Button } from "./button";
import styles from "./sign-keys.module.css";

export type Sign = readonly [text: string, meaning: string];

export const SET_SIGNS: Record<"{}" | "[]", readonly Sign[]> = {
  "{}": [
    ["∅", "the empty set"],
    ["{", "an opening brace"],
    [",", "a comma"],
    ["}", "a closing brace"],
  ],
  "[]": [
    ["∅", "the empty set"],
    ["[", "an opening bracket"],
    [",", "a comma"],
    ["]", "a closing bracket"],
  ],
};

/** A key that leaves the focus, and a phone's keyboard, where they are. */
export function Key(props: ComponentProps<"button">): ReactNode {
  return (
    <Button
      size="icon"
      className={styles.key}
      onMouseDown={(event) => event.preventDefault()}
      {...props}
    />
  );
}

export function Keys({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.keys} role="group" aria-label={label}>
      {children}
    </div>
  );
}

interface SignKeysProps {
  signs: readonly Sign[];
  target: () => HTMLInputElement | HTMLTextAreaElement | null | undefined;
}

/** Types, at the caret, the signs that keyboards lack or hide. */
export function SignKeys({ signs, target }: SignKeysProps): ReactNode {
  const insert = (text: string): void => {
    const field = target();
    if (!field) return;
    field.focus();
    field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  return (
    <Keys label="Signs">
      {signs.map(([text, meaning]) => (
        <Key
          key={text}
          aria-label={`Type ${text}, ${meaning}`}
          title={`Type ${meaning}`}
          onClick={() => insert(text)}
        >
          {text}
        </Key>
      ))}
    </Keys>
  );
}
