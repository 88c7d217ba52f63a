import type { ReactNode } from "react";
import type { Notation } from "../../automata/notation";
import { SignKeys } from "../editor/sign-keys";
import type { KeyTarget } from "../method/sheet";

export function WordKeys({
  target,
  notation,
}: {
  target: KeyTarget;
  notation: Notation;
}): ReactNode {
  return <SignKeys signs={[[notation.emptyWord, "the empty word"]]} target={target} />;
}
