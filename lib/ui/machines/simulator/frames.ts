import type { Span } from "../../../automata/regex/syntax";
import type { Note } from "../../../exercises/feedback";
import type { Highlight } from "../diagram/highlight";
import type { Stage, Trace } from "./trace";

/** One picture of a run. Taking the ε-closure is a frame of its own, after the move. */
export interface Frame {
  readonly read: number;
  readonly closing: boolean;
}

/** What to light on a machine, or in an expression. */
export interface Lights {
  readonly highlight: Highlight;
  readonly active: readonly Span[];
  readonly faults: readonly Span[];
}

/** The ε-moves of an expression's machine are not the reader's, so they are never shown. */
function closureAdds({ subject }: Trace, stage: Stage | undefined): boolean {
  return !subject.spans && stage !== undefined && stage.closed.length > stage.moved.length;
}

/** The frames that keep several runs of one word in step, until the last of them ends. */
export function framesOf(traces: readonly Trace[]): Frame[] {
  const length = Math.max(1, ...traces.map(({ stages }) => stages.length));
  return Array.from({ length }, (_, read) => {
    const closes = traces.some((trace) => closureAdds(trace, trace.stages[read]));
    return (closes ? [false, true] : [false]).map((closing) => ({ read, closing }));
  }).flat();
}

/** A run that has died, or has no closure to take, stays as it was. */
export function ownFrame(trace: Trace, frame: Frame): Frame & { stage: Stage } {
  const read = Math.min(frame.read, trace.stages.length - 1);
  const stage = trace.stages[read]!;
  return { read, closing: frame.closing && closureAdds(trace, stage), stage };
}

export function lightsAt(trace: Trace, frame: Frame): Lights {
  const { read, closing, stage } = ownFrame(trace, frame);
  const spansOf = (of: Stage | undefined): Span[] =>
    (of?.moves ?? []).map((move) => trace.subject.spans?.get(move)).filter((span) => !!span);
  if (stage.closed.length === 0) {
    const faults = spansOf(trace.stages[read - 1]);
    return { highlight: { fault: { states: stage.stuck } }, active: [], faults };
  }
  const active = closing
    ? { states: stage.closed, transitions: stage.epsilonMoves }
    : { states: stage.moved, transitions: stage.moves };
  return { highlight: { active }, active: spansOf(stage), faults: [] };
}

/** Adds the places that a note points at, as faults. */
export function withNote(lights: Lights | undefined, note: Note | undefined): Lights {
  const { highlight = {}, active = [], faults = [] } = lights ?? {};
  const states = [...(highlight.fault?.states ?? []), ...(note?.states ?? [])];
  return {
    highlight: { ...highlight, fault: { states, transitions: note?.transitions } },
    active,
    faults: note?.span ? [...faults, note.span] : faults,
  };
}
