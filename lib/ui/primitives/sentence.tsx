import type { ReactNode } from "react";

/** A message from a check or a grader: plain text in which backticks mark words and names. */
export function Sentence({ text }: { text: string }): ReactNode {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
