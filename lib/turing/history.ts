import type { Recording } from "./recording";

/** A run as a grid for each tape, with time going down. A long or wide one is sampled evenly. */
export interface History {
  /** The step that each row shows. */
  readonly steps: readonly number[];
  readonly tapes: readonly {
    readonly columns: number;
    /** The codes of the symbols, and the column of the head. */
    readonly rows: readonly { readonly cells: readonly number[]; readonly head: number }[];
  }[];
}

export function historyOf(recording: Recording, most: { rows: number; columns: number }): History {
  const count = Math.min(recording.last + 1, most.rows);
  const steps = Array.from({ length: count }, (_, row) =>
    Math.round((row * recording.last) / Math.max(1, count - 1)),
  );
  const tapes = recording.extents.map(([low, high], index) => {
    const columns = Math.min(high - low + 1, most.columns);
    const scale = (high - low + 1) / columns;
    const rows = steps.map((step) => {
      const tape = recording.at(step).tapes[index]!;
      return {
        cells: Array.from({ length: columns }, (_, at) => tape.at(low + Math.floor(at * scale))),
        head: Math.floor((tape.position - low) / scale),
      };
    });
    return { columns, rows };
  });
  return { steps, tapes };
}
