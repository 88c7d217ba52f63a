import type { EdgeShape, Scene, StateShape } from "../../../drawing/scene";
import { counted } from "../../../text/wording";
import type { Emphasis, Highlighter } from "./highlight";

const MOST_DESCRIBED = 40;

export function markWords({ active, fault }: Emphasis): string {
  return (active ? ", active" : "") + (fault ? ", at fault" : "");
}

export function describeState(
  { name, startArrow, accepting, marks }: StateShape,
  mark: Emphasis,
): string {
  const others = marks.map((other) => `, ${other.name.toLowerCase()}`).join("");
  return `State ${name}${startArrow ? ", start" : ""}${accepting ? ", accepting" : ""}${others}${markWords(mark)}`;
}

export function describeEdge({ from, to, text }: EdgeShape, mark: Emphasis): string {
  return `Transition from ${from} to ${to} on ${text}${markWords(mark)}`;
}

/** The whole picture in words, state by state. */
export function describeScene({ states, edges }: Scene, marker: Highlighter): string {
  const sentences = states.slice(0, MOST_DESCRIBED).map((state) => {
    const moves = edges
      .filter(({ from }) => from === state.name)
      .map(({ from, to, text }) => `on ${text} to ${to}${markWords(marker.edge(from, to))}`);
    return `${describeState(state, marker.state(state.name))}: ${moves.join("; ") || "no moves"}.`;
  });
  if (states.length > MOST_DESCRIBED) sentences.push(`And ${states.length - MOST_DESCRIBED} more.`);
  return [`${counted(states.length, "state")}.`, ...sentences].join(" ");
}
