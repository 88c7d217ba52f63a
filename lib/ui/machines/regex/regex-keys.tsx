import type { ComponentProps, ReactNode } from "react";
import type { Dialect, Notation } from "../../../automata/notation";
import { SignKeys, type Sign } from "../../primitives/sign-keys";

const OPERATORS: Record<Dialect, readonly Sign[]> = {
  textbook: [
    ["+", "a union"],
    ["*", "a star"],
    ["^+", "one or more"],
  ],
  posix: [
    ["|", "a union"],
    ["*", "a star"],
    ["+", "one or more"],
    ["?", "at most once"],
  ],
};

interface RegexKeysProps extends Pick<ComponentProps<typeof SignKeys>, "target"> {
  notation: Notation;
}

export function RegexKeys({ notation: { dialect, emptyWord }, target }: RegexKeysProps): ReactNode {
  const signs: Sign[] = [
    [emptyWord, "the empty word"],
    ["∅", "the empty set"],
    [dialect === "posix" ? "." : "Σ", "any symbol"],
    ...OPERATORS[dialect],
    ["(", "an opening bracket"],
    [")", "a closing bracket"],
  ];
  return <SignKeys signs={signs} target={target} />;
}
