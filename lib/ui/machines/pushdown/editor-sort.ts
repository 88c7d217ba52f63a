import { stackSymbols, type Pda, type PdaLabel } from "../../../context-free/pda";
import { printLabel, readLabel } from "../../../context-free/pushdown/label";
import { PUSHDOWN } from "../../../drawing/pushdown";
import type { EditorSort } from "../editor/editor-sort";
import type { Fixed } from "./fixed";
import { labelSigns } from "./label-signs";

type PdaSort = EditorSort<Pda, PdaLabel>;

/** Up to the next bar that is not escaped. */
const ONE_MOVE = /(?:\\.|[^|\\]|\\$)+/gu;

const LABEL: PdaSort["label"] = {
  name: "Moves",
  help: "On a transition, type what is read, what is popped and what is pushed, with the top of the stack first: `a, X -> YX`, `a, X/YX` or `a, X; YX`. Leave a part blank for nothing, and put `|` between two moves. Each character is a stack symbol, except for the stack's first symbol and names such as `A_1` or `<open>`.",
  read(text, machine, notation) {
    const style = { notation, stackSymbols: stackSymbols(machine) };
    const labels: PdaLabel[] = [];
    const warnings = new Set<string>();
    for (const move of text.match(ONE_MOVE) ?? []) {
      if (move.trim() === "") continue;
      const reading = readLabel(move, style);
      if (!reading.ok) return { error: reading.message };
      labels.push(reading.label);
      for (const warning of reading.warnings) warnings.add(warning);
    }
    return { labels, warnings: [...warnings] };
  },
  write(labels, notation, machine) {
    const style = { notation, stackSymbols: machine && stackSymbols(machine) };
    return labels.map((label) => printLabel(label, style).replaceAll("|", "\\|")).join(" | ");
  },
  hint({ machine: { alphabet, stackStart }, notation }) {
    const pop = stackStart.slice(0, 1);
    const label = { read: alphabet[0] ?? "a", pop, push: ["A", ...pop] };
    return `A move, as in ${printLabel(label, { notation })}`;
  },
  signs: ({ notation }) => labelSigns(notation),
};

export function pdaEditorSort(fixed: Fixed): PdaSort {
  return {
    ...PUSHDOWN,
    id: "pda",
    label: LABEL,
    loadText: async () => (await import("./text-view")).pdaText(fixed),
    exports: ["jff", "svg", "png", "tikz", "dot", "json"],
    loadFiles: async () => (await import("./files")).pdaFiles(fixed),
  };
}
