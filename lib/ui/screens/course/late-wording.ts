import { counted } from "../../../text/wording";

interface LateCost {
  readonly latePercent: number;
  readonly lateDays: { readonly now: number; readonly left: number } | null;
}

/** What an answer sent now costs, as the rest of "An answer sent now …". Empty if nothing. */
export function lateCost({ latePercent, lateDays }: LateCost): string {
  return [
    lateDays &&
      lateDays.now > 0 &&
      `uses ${lateDays.now} of your ${counted(lateDays.left, "remaining late day")}`,
    latePercent > 0 && `loses ${latePercent}%`,
  ]
    .filter(Boolean)
    .join(" and ");
}

/** What being late will cost, before it is due. */
export function lateRule(percentPerDay: number, takesLateDays: boolean): string {
  return takesLateDays
    ? `uses a late day, or costs ${percentPerDay}% once none is left`
    : `costs ${percentPerDay}%`;
}
