/** One thing wrong with the form of a machine or an answer. It says nothing about the language. */
export interface Defect {
  /** Stable and kebab-case, for scripts: `two-moves`, `no-start`. */
  readonly code: string;
  /** A plain-text sentence that names the cause. */
  readonly message: string;
  /** The state at fault. With `symbol`, its moves on that symbol are at fault. */
  readonly state?: string;
  readonly symbol?: string;
  /** The zero-based offset of the fault in a regular expression. */
  readonly position?: number;
  /** The field of the answer form at fault, by an id of the kind's own. */
  readonly cell?: string;
}
