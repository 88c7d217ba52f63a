import type { ReactNode } from "react";

/** A start state that accepts. */
export function Logo(): ReactNode {
  return (
    <svg
      width="36"
      height="26"
      viewBox="0 0 36 26"
      fill="none"
      stroke="var(--accent)"
      strokeWidth="2"
      aria-hidden
    >
      <path d="M1 13h9M6 9l4 4-4 4" strokeLinecap="round" strokeLinejoin="round" />
      <circle cx="23.5" cy="13" r="11" />
      <circle cx="23.5" cy="13" r="6.5" fill="var(--accent)" stroke="none" />
    </svg>
  );
}
