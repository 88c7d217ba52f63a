import { showSet, type Notation } from "../../../automata/notation";
import { showSymbol } from "../../../drawing/labels";
import { counted, listed, quote } from "../../../text/wording";
import { ownFrame, type Frame } from "./frames";
import type { Stage, Trace } from "./trace";

const MOST_NAMED = 6;

function names(states: readonly string[]): string {
  if (states.length <= MOST_NAMED) return listed(states.map(quote));
  const shown = states.slice(0, MOST_NAMED - 1).map(quote);
  return listed([...shown, counted(states.length - shown.length, "other state")]);
}

function has(states: readonly string[]): string {
  return `${names(states)} ${states.length === 1 ? "has" : "have"}`;
}

/** What happens in the frame, as sentences with backticks. */
export function narrate(trace: Trace, frame: Frame, notation: Notation): string {
  const { read, closing, stage } = ownFrame(trace, frame);
  const symbol = quote(showSymbol(trace.symbols[read - 1] ?? ""));
  if (trace.subject.spans) return matching(trace, read, stage, symbol);
  if (closing) {
    const sign = notation.emptyWord;
    const moved = new Set(stage.moved);
    const added = names(stage.closed.filter((state) => !moved.has(state)));
    return `${sign}-moves add ${added}. The ${sign}-closure is ${quote(showSet(stage.closed, notation))}.`;
  }
  if (read === 0) return `Start in ${names(stage.moved)}.`;
  const lacking = `${has(stage.stuck)} no transition on ${symbol}`;
  if (stage.moved.length === 0) return `The run dies at symbol ${read}: ${lacking}.`;
  const move = `Read ${symbol} and move to ${names(stage.moved)}.`;
  return stage.stuck.length > 0 ? `${move} ${lacking}.` : move;
}

function matching({ subject }: Trace, read: number, stage: Stage, symbol: string): string {
  if (read === 0) return "Start, with nothing matched yet.";
  if (stage.moved.length === 0) {
    return `Matching fails at symbol ${read}: nothing in the expression allows ${symbol} there.`;
  }
  const places = new Set(stage.moves.map((move) => subject.spans?.get(move))).size;
  return `Read ${symbol}, which can match at ${counted(places, "place")} in the expression.`;
}

/** Why the word is accepted or rejected, for the last frame. A run that died has said so already. */
export function conclusion({ subject, stages, accepted }: Trace): string {
  const { closed } = stages.at(-1)!;
  if (closed.length === 0) return "";
  if (subject.spans) {
    return `The word ends, ${accepted ? "and the expression can" : "but the expression cannot"} end here.`;
  }
  const accepting = new Set(subject.machine.accept);
  const good = closed.filter((state) => accepting.has(state));
  if (accepted)
    return `The word ends, and ${names(good)} ${good.length > 1 ? "are" : "is"} accepting.`;
  return closed.length === 1
    ? `The word ends, and ${names(closed)} is not accepting.`
    : "The word ends, and none of the active states is accepting.";
}
