import type { Regex } from "../../automata/regex/syntax";
import { quote } from "../../text/wording";
import type { Slip } from "./regex-cells";

/** The parts of `direct + into loop* out`, the one formula of Kleene's table and of elimination. */
export interface Detour {
  readonly via: string;
  readonly direct: Regex;
  readonly into: Regex;
  readonly loop: Regex;
  readonly out: Regex;
}

export function detourSlips({ via, direct, into, loop, out }: Detour): Slip[] {
  const state = quote(via);
  const loops: Regex = { kind: "repeat", body: loop, min: 0, max: null };
  const orDirect = (...parts: Regex[]): Regex => ({
    kind: "union",
    parts: [direct, { kind: "concat", parts }],
  });
  const slip = (code: string, regex: Regex, how: string): Slip => ({
    code,
    regex,
    message: `It is what comes of ${how}.`,
  });
  return [
    slip("no-detour", direct, `leaving out the paths through ${state}`),
    slip(
      "no-direct-path",
      { kind: "concat", parts: [into, loops, out] },
      `keeping only the paths through ${state}, and dropping those that were there before`,
    ),
    slip("no-loop", orDirect(into, out), `leaving out the loop at ${state}`),
    slip("no-star", orDirect(into, loop, out), `leaving the star off the loop at ${state}`),
    slip(
      "wrong-order",
      orDirect(out, loops, into),
      `swapping the way into ${state} with the way out`,
    ),
  ];
}
