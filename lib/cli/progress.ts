import { Budget } from "../automata/budget";
import { showStatus, visible } from "./output";

const QUIET_MILLISECONDS = 500;
const REFRESH_MILLISECONDS = 100;
const STEPS_BETWEEN_LOOKS = 200_000;

let dueAt = QUIET_MILLISECONDS;

/** One line that rewrites itself, on a terminal only, once the command has run for a while. */
export function showProgress(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY || performance.now() < dueAt) return;
  dueAt = performance.now() + REFRESH_MILLISECONDS;
  showStatus([...visible(text)].slice(0, (stderr.columns || 80) - 1).join(""));
}

class WatchedBudget extends Budget {
  private lookAt = STEPS_BETWEEN_LOOKS;

  override spend(steps: number): void {
    super.spend(steps);
    if (this.spent < this.lookAt) return;
    this.lookAt = this.spent + STEPS_BETWEEN_LOOKS;
    const limit =
      this.limit === Infinity ? "" : ` of at most ${this.limit.toLocaleString("en-US")}`;
    showProgress(`Working: ${this.spent.toLocaleString("en-US")} steps${limit}`);
  }
}

/** The algorithms never yield, so their budget is what reports on them. */
export function budgetWithProgress(limit: number | undefined): Budget {
  return process.stderr.isTTY ? new WatchedBudget(limit) : new Budget(limit);
}
