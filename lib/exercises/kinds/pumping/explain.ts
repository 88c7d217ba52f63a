import type { Notation } from "../../../automata/notation";
import { describeSurvivor, describeWordFlaw } from "../../pumping-game/explain";
import type { Flaw } from "./round";

export function describeFlaw(flaw: Flaw, notation: Notation): string {
  if (flaw.sort !== "survives") return describeWordFlaw(flaw, notation);
  return describeSurvivor(flaw, "xyz", notation);
}
