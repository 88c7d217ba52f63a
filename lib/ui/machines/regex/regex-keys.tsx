import type { ComponentProps, ReactNode } from "react";
import { unionSignOf, type Dialect, type Notation } from "../../../automata/notation";
import { SignKeys, type Sign } from "../../primitives/sign-keys";

const OPERATORS: Record<Dialect, readonly Sign[]> = {
  textbook: [
    ["*", "a star"],
    ["^+", "one or more"],
  ],
  posix: [
    ["*", "a star"],
    ["+", "one or more"],
    ["?", "at most once"],
  ],
};

interface RegexKeysProps extends Pick<ComponentProps<typeof SignKeys>, "target"> {
  notation: Notation;
}

export function RegexKeys({ notation, target }: RegexKeysProps): ReactNode {
  const { dialect, emptyWord } = notation;
  const signs: Sign[] = [
    [emptyWord, "the empty word"],
    ["∅", "the empty set"],
    [dialect === "posix" ? "." : "Σ", "any symbol"],
    [unionSignOf(notation), "a union"],
    ...OPERATORS[dialect],
    ["(", "an opening bracket"],
    [")", "a closing bracket"],
  ];
  return <SignKeys signs={signs} target={target} />;
}
