interface Step<T> {
  readonly value: T;
  /** Changes when the value is replaced as a whole, so that a view knows to look afresh. */
  readonly edition: number;
}

/** What is in a field while someone types in it. All of its keystrokes make one step. */
export interface Typing {
  readonly field: string;
  readonly text: string;
  readonly error?: string;
}

export interface History<T> extends Step<T> {
  readonly past: readonly Step<T>[];
  readonly future: readonly Step<T>[];
  /** `before` is the whole history before the first keystroke, so cancelling keeps even the redo list. */
  readonly typing?: Typing & { readonly before: History<T> };
}

const MOST_STEPS = 500;

export function startHistory<T>(value: T): History<T> {
  return { value, edition: 0, past: [], future: [] };
}

export function finishTyping<T>(history: History<T>): History<T> {
  return history.typing ? { ...history, typing: undefined } : history;
}

export function cancelTyping<T>(history: History<T>): History<T> {
  return history.typing?.before ?? history;
}

export function record<T>(history: History<T>, next: T): History<T> {
  const { value, edition } = history;
  if (next === value) return finishTyping(history);
  const past = [...history.past.slice(1 - MOST_STEPS), { value, edition }];
  return { value: next, edition, past, future: [] };
}

export function replace<T>(history: History<T>, next: T): History<T> {
  return { ...record(history, next), edition: history.edition + 1 };
}

/** The history as it was before any typing in this field. */
export function beforeTyping<T>(history: History<T>, field: string): History<T> {
  return history.typing?.field === field ? history.typing.before : finishTyping(history);
}

export function recordTyping<T>(history: History<T>, typing: Typing, next: T): History<T> {
  const before = beforeTyping(history, typing.field);
  return { ...record(before, next), typing: { ...typing, before } };
}

export function undo<T>(history: History<T>): History<T> {
  const { value, edition, past, future } = history;
  const step = past.at(-1);
  if (!step) return finishTyping(history);
  return { ...step, past: past.slice(0, -1), future: [...future, { value, edition }] };
}

export function redo<T>(history: History<T>): History<T> {
  const { value, edition, past, future } = history;
  const step = future.at(-1);
  if (!step) return finishTyping(history);
  return { ...step, past: [...past, { value, edition }], future: future.slice(0, -1) };
}
