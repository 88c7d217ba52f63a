/** A step is about one integer read or kept, so the budget bounds memory as well as time. */
const DEFAULT_BUDGET = 100_000_000;

/** The work needed more counted steps, or a larger result, than allowed. */
export class LimitError extends Error {
  override readonly name = "LimitError";

  constructor(
    message: string,
    readonly limit: number,
  ) {
    super(message);
  }
}

/** Counts steps, never time, so that the same input stops at the same point on every machine. */
export class Budget {
  spent = 0;

  constructor(readonly limit: number = DEFAULT_BUDGET) {}

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.limit) {
      throw new LimitError(
        `This needs more than the budget of ${this.limit.toLocaleString("en-US")} steps.`,
        this.limit,
      );
    }
  }
}
