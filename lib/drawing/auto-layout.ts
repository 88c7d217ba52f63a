import type { Graph, Viz } from "@viz-js/viz";
import type { Machine } from "../automata/machine";
import { DEFAULT_NOTATION, type Notation } from "../automata/notation";
import { edgesOf, type Edge } from "./edges";
import { symbolsText } from "./labels";
import { stateSize, textWidth } from "./metrics";
import { withPositions } from "./placement";

/** Graphviz cannot be interrupted, and its time grows steeply with the edges that it must untangle. */
const MOST_STATES = 60;
const MOST_EDGES = 120;
const POINTS_PER_INCH = 72;

let graphviz: Promise<Viz> | undefined;

function loadGraphviz(): Promise<Viz> {
  graphviz ??= import("@viz-js/viz")
    .then((viz) => viz.instance())
    .catch((error: unknown) => {
      // A download that failed may work the next time.
      graphviz = undefined;
      throw error;
    });
  return graphviz;
}

/** Graphviz sees only numbers and sizes, never a name that someone typed. */
function toGraph(machine: Machine, edges: readonly Edge[], notation: Notation): Graph {
  const id = (name: string): string => String(machine.states.indexOf(name));
  const startsFirst = new Set([...machine.start, ...machine.states]);
  return {
    graphAttributes: { rankdir: "LR", nodesep: 0.6, ranksep: 0.6 },
    nodeAttributes: { fixedsize: true, label: "" },
    edgeAttributes: { fontname: "Courier", fontsize: 15 },
    nodes: [...startsFirst].map((name) => {
      const { rx, ry } = stateSize(name);
      const [width, height] = [(2 * rx) / POINTS_PER_INCH, (2 * ry) / POINTS_PER_INCH];
      return { name: id(name), attributes: { width, height } };
    }),
    edges: edges.map(({ from, to, symbols }) => ({
      tail: id(from),
      head: id(to),
      attributes: { label: "x".repeat(textWidth(symbolsText(symbols, notation)) / textWidth("x")) },
    })),
  };
}

/** Lays the machine out afresh, left to right. */
export async function autoLayout(
  machine: Machine,
  notation: Notation = DEFAULT_NOTATION,
): Promise<Machine> {
  const { layout, ...bare } = machine;
  const edges = edgesOf(bare);
  const size = bare.states.length;
  if (size < 2 || size > MOST_STATES || edges.length > MOST_EDGES) return withPositions(bare);
  const viz = await loadGraphviz();
  const { objects } = viz.renderJSON(toGraph(bare, edges, notation), { yInvert: true }) as {
    objects: { name: string; pos: string }[];
  };
  const states = objects.flatMap(({ name: id, pos }) => {
    const [x = 0, y = 0] = pos.split(",").map((value) => Math.round(Number(value)));
    const name = bare.states[Number(id)];
    return name === undefined ? [] : [{ name, x, y }];
  });
  return withPositions({ ...bare, layout: { states } });
}
