import { ACCEPTING, START, type Drawing } from "@/lib/drawing/sort";
import type { Highlight } from "@/lib/ui/machines/diagram/highlight";
import type { EditorSort } from "@/lib/ui/machines/editor/editor-sort";
import type { Runner } from "@/lib/ui/machines/simulator/runner";

interface Label {
  readonly read: string;
  readonly say: readonly string[];
}

type Move = Label & { readonly from: string; readonly to: string };

/** Says words as it reads. Unlike a finite automaton, it has reject states and a field of its own. */
export interface Talker extends Drawing<Move> {
  readonly greeting: string;
}

const show = ({ read, say }: Label): string => `${read} / ${say.join(" ")}`;

export const TALKER: EditorSort<Talker, Label> = {
  id: "talker",
  marks: [START, ACCEPTING, { role: "reject", name: "Rejecting", key: "X", sign: "×" }],
  split: ({ from, to, ...label }) => [from, label, to],
  join: (from, label, to) => ({ from, ...label, to }),
  print: (labels) => labels.map(show),
  symbolOf: ({ read }) => read,
  label: {
    name: "Moves",
    help: "Type `a / hello`.",
    hint: () => "a / hello",
    write: (labels) => labels.map(show).join(" | "),
    read(text) {
      const labels: Label[] = [];
      for (const part of text.split("|").filter((piece) => piece.trim())) {
        const [, read, say] = /^(\S) \/ (.+)$/.exec(part.trim()) ?? [];
        if (!read || !say) return { error: `\`${part}\` is not a move.` };
        labels.push({ read, say: say.split(" ") });
      }
      return { labels };
    },
  },
  exports: [],
  loadFiles: () => Promise.reject(new Error("A talker has no files.")),
};

export function talkerRunner(machine: Talker): Runner<Highlight<Move>> {
  const run: Runner<Highlight<Move>>["run"] = (word) => {
    const moves: Move[] = [];
    const stateAt = (step: number): string => moves[step - 1]?.to ?? machine.start[0]!;
    for (const symbol of word) {
      const here = stateAt(moves.length);
      const move = machine.transitions.find(({ from, read }) => from === here && read === symbol);
      if (!move) break;
      moves.push(move);
    }
    return {
      steps: moves.length + 1,
      accepted: moves.length === word.length && machine.accept.includes(stateAt(moves.length)),
      caption: (step) => `It is in ${stateAt(step)}.`,
      lights: (step) => ({
        active: { states: [stateAt(step)], transitions: moves.slice(0, step).slice(-1) },
      }),
      view: ({ at }) => (
        <output>
          {[machine.greeting, ...moves.slice(0, at).flatMap(({ say }) => say)].join(" ")}
        </output>
      ),
    };
  };
  return {
    alphabet: machine.alphabet,
    run,
    acceptor: (budget) => (word) => run(word, budget).accepted === true,
  };
}
