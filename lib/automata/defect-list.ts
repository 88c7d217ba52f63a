import type { Defect } from "./defect";
import { isCleanText } from "./symbols";

const MOST_DEFECTS = 1000;
const LONGEST_QUOTE = 60;

/** A user's value for a message: short, and with NUL and lone surrogates escaped. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(
      value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value,
    );
  }
  if (typeof value === "number" || typeof value === "boolean" || value === null) {
    return String(value);
  }
  if (value === undefined) return "missing";
  return Array.isArray(value) ? "a list" : "an object";
}

/** Gathers defects that are safe to store, each once, up to a number that nobody reads past. */
export class DefectList {
  readonly defects: Defect[] = [];
  private readonly seen = new Set<string>();

  get full(): boolean {
    return this.defects.length > MOST_DEFECTS;
  }

  add(code: string, message: string, state?: unknown, symbol?: unknown): void {
    if (this.full) return;
    const defect: Defect = {
      code,
      message,
      ...(typeof state === "string" && isCleanText(state) && { state }),
      ...(typeof symbol === "string" && isCleanText(symbol) && { symbol }),
    };
    const key = JSON.stringify(defect);
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.defects.push(
      this.defects.length < MOST_DEFECTS
        ? defect
        : { code: "more-defects", message: `Only the first ${MOST_DEFECTS} defects are listed.` },
    );
  }
}
