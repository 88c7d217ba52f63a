import type { Notation } from "../../automata/notation";
import { edgesOf } from "../../drawing/edges";
import { signedMarks, type Drawing, type Sort } from "../../drawing/sort";
import { printable } from "./printable";

const LONGEST_IN_CIRCLE = 4;
const CIRCLES = ["shape=circle", "shape=doublecircle"];
const ELLIPSES = ["shape=ellipse", "shape=ellipse, peripheries=2"];

/** Graphviz source. Nodes are numbered, so that a name is only ever a label. */
export function writeDot(machine: Drawing, notation: Notation, sort: Sort): string {
  const ids = new Map(machine.states.map((name, index) => [name, `s${index}`]));
  const accept = new Set(machine.accept);
  const lines = [
    "rankdir=LR;",
    ...machine.states.map((name) => {
      const [plain, accepting] = [...name].length > LONGEST_IN_CIRCLE ? ELLIPSES : CIRCLES;
      const signs = signedMarks(machine, name, sort).map(({ sign }) => sign);
      const beside = signs.length > 0 ? `, xlabel=${label(signs.join(" "))}` : "";
      return `${ids.get(name)} [label=${label(name)}, ${accept.has(name) ? accepting : plain}${beside}];`;
    }),
    ...machine.start.flatMap((name, index) => [
      `start${index} [shape=none, label="", width=0, height=0];`,
      `start${index} -> ${ids.get(name)};`,
    ]),
    ...edgesOf(machine, sort).map(
      ({ from, to, labels }) =>
        `${ids.get(from)} -> ${ids.get(to)} [label=${label(...sort.print(labels, notation))}];`,
    ),
  ];
  return `digraph {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}

/** In a label Graphviz expands `\N` and the like, and HTML entities too. */
function label(...lines: readonly string[]): string {
  const escaped = lines.map((line) =>
    printable(line).replace(/[\\"]/g, "\\$&").replaceAll("&", "&amp;"),
  );
  return `"${escaped.join("\\n")}"`;
}
