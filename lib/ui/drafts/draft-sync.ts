import {
  buildsOn,
  joinLineages,
  type DraftVersion,
  type Lineage,
} from "../../policy/draft-lineage";
import { randomId, type Failure, type Reply } from "../primitives/api";
import type { LocalDrafts } from "./local-drafts";

const SAVE_DELAY_MS = 1000;
const RETRY_DELAY_MS = 5000;

export interface RemoteDrafts {
  load(): Promise<Reply<DraftVersion | null>>;
  save(draft: DraftVersion): Promise<Reply<{ rival: DraftVersion | null }>>;
}

export interface DraftState {
  /** `undefined` until there is any work. */
  readonly answer: unknown;
  /** The server does not have this answer. */
  readonly unsent: boolean;
  readonly keptLocally: boolean;
  readonly failure?: Failure;
  /** Nothing is sent until the student has chosen between these and their own. */
  readonly rivals: readonly DraftVersion[];
}

function sameAnswer(left: unknown, right: unknown): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}

/** Keeps one tab's draft: in the browser at once, and on the server soon after. */
export class DraftSync {
  private state: DraftState;
  private lineage: Lineage;
  private readonly writer = randomId();
  private sequence = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly listeners = new Set<() => void>();

  constructor(
    saved: DraftVersion | null,
    private readonly local: LocalDrafts,
    private readonly remote?: RemoteDrafts,
  ) {
    this.state = { answer: saved?.answer, unsent: false, keptLocally: true, rivals: [] };
    this.lineage = saved?.lineage ?? [];
  }

  readonly snapshot = (): DraftState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly change = (answer: unknown): void => {
    const { writer } = this;
    this.sequence += 1;
    this.lineage = joinLineages(this.lineage, [{ writer, sequence: this.sequence }]);
    const draft = { answer, lineage: this.lineage, writer, editedAt: Date.now() };
    this.update({ answer, unsent: true, keptLocally: this.local.write(draft) });
    this.sendAfter(SAVE_DELAY_MS);
  };

  /** Takes up what earlier tabs could not send. */
  recover(): void {
    this.dropSuperseded();
    for (const draft of this.local.list()) {
      if (this.state.unsent) {
        this.meet(draft);
      } else {
        // Its own lineage, not the saved draft's, so that the server can tell if they diverged.
        this.lineage = draft.lineage;
        this.settle(draft, draft.answer);
      }
    }
  }

  /** Sends what is unsent, or else catches up with what another tab or device has saved. */
  async sync(): Promise<void> {
    if (this.state.unsent) return this.send();
    const reply = await this.remote?.load();
    if (reply?.ok && reply.value) this.meet(reply.value);
  }

  async send(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.remote || !this.state.unsent || this.state.rivals.length > 0) return;
    const { sequence } = this;
    const reply = await this.remote.save({ answer: this.state.answer, lineage: this.lineage });
    if (reply.ok && reply.value.rival) {
      this.meet(reply.value.rival);
    } else if (reply.ok && sequence === this.sequence) {
      this.local.remove(this.writer);
      this.update({ unsent: false });
    }
    this.update({ failure: reply.ok || !this.state.unsent ? undefined : reply });
    // A page that has gone leaves its work to the next one's `recover`.
    if (this.state.unsent && this.listeners.size > 0) this.sendAfter(RETRY_DELAY_MS);
  }

  /** Goes on with `answer`, as a draft that has seen the rival and so may replace it. */
  settle(rival: DraftVersion, answer: unknown): void {
    this.lineage = joinLineages(rival.lineage, this.lineage);
    this.update({ rivals: this.state.rivals.filter((other) => other !== rival) });
    this.change(answer);
    if (this.state.keptLocally) this.dropSuperseded();
  }

  /** Judged by each entry as it is now, since its tab may still be open and at work. */
  private dropSuperseded(): void {
    for (const { writer, lineage } of this.local.list()) {
      if (writer !== this.writer && buildsOn(this.lineage, lineage)) this.local.remove(writer);
    }
  }

  private meet(other: DraftVersion): void {
    if (buildsOn(this.lineage, other.lineage)) return;
    if (!this.state.unsent && buildsOn(other.lineage, this.lineage)) {
      this.lineage = other.lineage;
      if (!sameAnswer(other.answer, this.state.answer)) this.update({ answer: other.answer });
    } else if (sameAnswer(other.answer, this.state.answer)) {
      this.settle(other, this.state.answer);
    } else {
      const rest = this.state.rivals.filter((rival) => !buildsOn(other.lineage, rival.lineage));
      this.update({ rivals: [...rest, other] });
    }
  }

  /** A timer that is running is left alone, so that steady typing cannot put saving off. */
  private sendAfter(delay: number): void {
    this.timer ??= setTimeout(() => void this.send(), delay);
  }

  private update(part: Partial<DraftState>): void {
    this.state = { ...this.state, ...part };
    for (const listener of this.listeners) listener();
  }
}
