import { createContext, use } from "react";
import type { Defect } from "../../../automata/defect";
import type { CellMark } from "../../../exercises/feedback";

export interface SheetState {
  readonly id: string;
  readonly readOnly: boolean;
  /** Those that point at a cell. */
  readonly defects: readonly Defect[];
  readonly marks: ReadonlyMap<string, CellMark["mark"]>;
  /** The cell of the note that the reader is looking at. */
  readonly lit: string | undefined;
  readonly onTyping: (cell: string) => void;
}

export const SheetContext = createContext<SheetState | null>(null);

export function useSheet(): SheetState {
  const sheet = use(SheetContext);
  if (!sheet) throw new Error("useSheet needs a Sheet above it.");
  return sheet;
}

export function defectId({ id, defects }: SheetState, defect: Defect): string {
  return `${id}-defect-${defects.indexOf(defect)}`;
}
