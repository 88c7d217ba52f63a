import { blankSign, readLabels, showLabel, showLabels } from "../../../drawing/turing-labels";
import { TURING } from "../../../drawing/turing-sort";
import type { TuringLabel, TuringMachine } from "../../../turing/machine";
import type { EditorSort } from "../editor/editor-sort";

export const TURING_EDITOR: EditorSort<TuringMachine, TuringLabel> = {
  ...TURING,
  id: "turing",
  label: {
    name: "Moves",
    help: "On a transition, type what is read, what is written and which way the head goes: `a -> b, R`, or just `a b R`. `a,b -> R` passes over both symbols, `_` is the blank, and `|` stands between two moves. With two tapes, write `a,_ -> a,x, R,S`.",
    read: (text, _, notation) => readLabels(text, notation),
    write: (labels, notation) => showLabels(labels, notation).join(" | "),
    hint({ machine, notation }) {
      const label = { read: [machine.alphabet[0] ?? "a"], write: ["x"], move: ["R"] } as const;
      return `A move, as in ${showLabel(label, notation)}`;
    },
    signs: ({ notation }) => [
      [blankSign(notation), "the blank"],
      ["→", "an arrow"],
      ...(notation.book === "hopcroft" ? [["←", "an arrow to the left"] as const] : []),
      ["|", "the bar between two moves"],
    ],
  },
  loadText: () => import("./text-view"),
  exports: ["jff", "svg", "png", "tikz", "dot", "json"],
  loadFiles: async () => (await import("./files")).TURING_FILES,
};
