import { ReadError, type ReadOptions, type Remark } from "./reading";

const MOST_EXPANDED = 1_000_000;

/** Gathers what a reader has to say, so that one pass reports every fault. */
export class Remarks {
  private readonly errors: Remark[] = [];
  private readonly warnings = new Map<string, Remark>();
  private expanded = 0;

  constructor(private readonly options: ReadOptions) {}

  error(message: string, line?: number): void {
    this.errors.push(remark(message, line));
  }

  /** A label that is used on fifty arrows is worth one warning, at the first. */
  warn(message: string, line?: number): void {
    if (!this.warnings.has(message)) this.warnings.set(message, remark(message, line));
  }

  /** A fault that an editor can open the file with. `outcome` says what it then does. */
  unfinished(message: string, line?: number, outcome?: string): void {
    if (!this.options.unfinished) this.error(message, line);
    else this.warn(outcome === undefined ? message : `${message} ${outcome}`, line);
  }

  /** Counts the transitions that one range stands for, so that a small file cannot fill memory. */
  expand(transitions: number, line?: number): void {
    this.expanded += Math.max(0, transitions - 1);
    if (this.expanded <= MOST_EXPANDED) return;
    const message = "Lists and ranges stand for more than the limit of 1,000,000 transitions.";
    throw new ReadError([{ ...remark(message, line), overLimit: true }]);
  }

  /** Throws the errors if there are any, and else gives the warnings. */
  settle(): Remark[] {
    if (this.errors.length > 0) throw new ReadError(this.errors);
    return [...this.warnings.values()];
  }
}

function remark(message: string, line: number | undefined): Remark {
  return line === undefined ? { message } : { message, line };
}
