import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { SignKeys } from "../../primitives/sign-keys";
import type { KeyTarget } from "../worksheet/sheet";

export function WordKeys({
  target,
  notation,
}: {
  target: KeyTarget;
  notation: Notation;
}): ReactNode {
  return <SignKeys signs={[[notation.emptyWord, "the empty word"]]} target={target} />;
}
