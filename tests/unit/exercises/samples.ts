/** What the contract test needs from each kind, as `samples` in kinds/NAME/samples.ts. */
export interface KindSamples {
  readonly problems: readonly {
    readonly name: string;
    readonly spec: unknown;
    /** Valid answers that must not get full marks, in the default notation. */
    readonly spoiled: readonly unknown[];
    /** Answers that must be refused, each with the code of one of its defects. */
    readonly malformed: readonly { readonly answer: unknown; readonly code: string }[];
    /** Texts of the key that the view must not hold. */
    readonly secrets?: readonly string[];
  }[];
  /** Specs that ask for variants. A kind with `generate` should have one for each way to ask. */
  readonly templates?: readonly unknown[];
  /** Authors' mistakes, each with the path of one of its issues. */
  readonly broken: readonly { readonly spec: unknown; readonly path: (string | number)[] }[];
  /** JSON as a database holds it, written out in full. Add to it, but never change it. */
  readonly stored: readonly {
    readonly spec: unknown;
    readonly answer: unknown;
    readonly score: number | "staff";
  }[];
}
