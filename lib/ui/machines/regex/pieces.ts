import type { Span } from "../../../automata/regex/syntax";

export interface Piece {
  readonly text: string;
  readonly active: boolean;
  readonly fault: boolean;
}

const ACTIVE = 1;
const FAULT = 2;

/** Cuts the text wherever its marks change. An empty fault is a piece with no text. */
export function piecesOf(text: string, faults: readonly Span[], active: readonly Span[]): Piece[] {
  const marks = new Uint8Array(text.length);
  const paint = (spans: readonly Span[], mark: number): void => {
    for (const [start, end] of spans) {
      for (let at = start; at < Math.min(end, text.length); at++) marks[at]! |= mark;
    }
  };
  paint(active, ACTIVE);
  paint(faults, FAULT);
  const gaps = new Set(faults.filter(([start, end]) => start === end).map(([start]) => start));

  const pieces: Piece[] = [];
  let from = 0;
  for (let at = 0; at <= text.length; at++) {
    if (at > from && (marks[at] !== marks[from] || gaps.has(at))) {
      const mark = marks[from]!;
      pieces.push({ text: text.slice(from, at), active: !!(mark & ACTIVE), fault: mark >= FAULT });
      from = at;
    }
    if (gaps.has(at)) pieces.push({ text: "", active: false, fault: true });
  }
  return pieces;
}
