import type { EdgeShape, Scene, StateShape } from "../../drawing/scene";
import { counted } from "../../exercises/wording";
import type { Mark, Marker } from "./highlight";

const MOST_DESCRIBED = 40;

export function markWords({ active, fault }: Mark): string {
  return (active ? ", active" : "") + (fault ? ", at fault" : "");
}

export function describeState({ name, startArrow, accepting }: StateShape, mark: Mark): string {
  return `State ${name}${startArrow ? ", start" : ""}${accepting ? ", accepting" : ""}${markWords(mark)}`;
}

export function describeEdge({ from, to, text }: EdgeShape, mark: Mark): string {
  return `Transition from ${from} to ${to} on ${text}${markWords(mark)}`;
}

/** The whole picture in words, state by state. */
export function describeScene({ states, edges }: Scene, marker: Marker): string {
  const sentences = states.slice(0, MOST_DESCRIBED).map((state) => {
    const moves = edges
      .filter(({ from }) => from === state.name)
      .map(({ from, to, text }) => `on ${text} to ${to}${markWords(marker.edge(from, to))}`);
    return `${describeState(state, marker.state(state.name))}: ${moves.join("; ") || "no moves"}.`;
  });
  if (states.length > MOST_DESCRIBED) sentences.push(`And ${states.length - MOST_DESCRIBED} more.`);
  return [`${counted(states.length, "state")}.`, ...sentences].join(" ");
}
