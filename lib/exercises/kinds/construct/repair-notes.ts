import type { Transition } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import type { Repair } from "../../credit/repair";
import type { Note } from "../../feedback";
import { quote, quoteWord } from "../../../text/wording";

/** A note for each edit. Two edits make the machine right only together. */
export function repairNotes(repairs: readonly Repair[], notation: Notation, fixed = "it"): Note[] {
  const openings =
    repairs.length === 1
      ? [`One edit fixes ${fixed}:`]
      : [`Two edits fix ${fixed}. First,`, "Then"];
  return repairs.map((repair, i) => {
    const { message, ...about } = instruction(repair, notation);
    return { code: repair.edit, message: `${openings[i]} ${message}.`, ...about };
  });
}

export function instruction(repair: Repair, notation: Notation): Omit<Note, "code"> {
  const move = ([from, symbol, to]: Transition): string =>
    `move from ${quote(from)} to ${quote(to)} on ${quoteWord(symbol, notation)}`;
  switch (repair.edit) {
    case "flip":
      return {
        message: `make state ${quote(repair.state)} ${repair.accepting ? "" : "non-"}accepting`,
        states: [repair.state],
      };
    case "move-start":
      return {
        message: `start in state ${quote(repair.to)} instead of ${quote(repair.from)}`,
        states: [repair.from, repair.to],
      };
    case "redirect":
      return {
        message: `change the ${move(repair.transition)}, so that it goes to ${quote(repair.to)}`,
        states: [repair.to],
        transitions: [repair.transition],
      };
    case "add": {
      const [from, , to] = repair.transition;
      return { message: `add a ${move(repair.transition)}`, states: [...new Set([from, to])] };
    }
    case "remove":
      return { message: `remove the ${move(repair.transition)}`, transitions: [repair.transition] };
  }
}
