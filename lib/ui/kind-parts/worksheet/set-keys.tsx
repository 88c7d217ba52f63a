import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { SET_SIGNS, SignKeys } from "../../primitives/sign-keys";
import type { KeyTarget } from "./sheet";

export function SetKeys({
  target,
  notation,
}: {
  target: KeyTarget;
  notation: Notation;
}): ReactNode {
  return <SignKeys signs={SET_SIGNS[notation.setBrackets]} target={target} />;
}
