import { ReadError, type ReadOptions, type Remark } from "./reading";

/** Gathers what a reader has to say, so that one pass reports every fault. */
export class Remarks {
  private readonly errors: Remark[] = [];
  private readonly warnings = new Map<string, Remark>();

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

  /** Throws the errors if there are any, and else gives the warnings. */
  settle(): Remark[] {
    if (this.errors.length > 0) throw new ReadError(this.errors);
    return [...this.warnings.values()];
  }
}

function remark(message: string, line: number | undefined): Remark {
  return line === undefined ? { message } : { message, line };
}
