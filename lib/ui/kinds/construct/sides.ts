import type { Note } from "../../../exercises/feedback";
import type { ConstructAnswer, ConstructView } from "../../../exercises/kinds/construct/form";
import { ANSWER_NAMES } from "../../../exercises/kinds/construct/shapes";
import type { Side } from "../../machines/simulator/replay-side";

/** The answer, then the givens. The machine to be repaired is left out, since it is wrong too. */
export function sidesOf(view: ConstructView, answer: ConstructAnswer, note?: Note): Side[] {
  const { preset, alphabet } = view;
  const givens = (preset === "repair" ? [] : view.given).map((source) => {
    const sort = "regex" in source ? "expression" : source.label;
    return { label: preset === "operation" ? source.label : `The given ${sort}`, source, alphabet };
  });
  const drawn = view.answer === "regex" ? "machine" : ANSWER_NAMES[view.answer];
  const label = `Your ${"regex" in answer ? "expression" : drawn}`;
  return [{ label, source: answer, alphabet, note }, ...givens];
}
