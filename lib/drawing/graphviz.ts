import type { Graph, Viz } from "@viz-js/viz";
import type { Layout } from "../automata/machine";
import type { Notation } from "../automata/notation";
import { edgesOf } from "./edges";
import { stateSize, textWidth } from "./metrics";
import type { Drawing, Sort } from "./sort";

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
function toGraph(machine: Drawing, notation: Notation, sort: Sort): Graph {
  const id = (name: string): string => String(machine.states.indexOf(name));
  const startsFirst = new Set([
    ...machine.start.filter((name) => machine.states.includes(name)),
    ...machine.states,
  ]);
  return {
    graphAttributes: { rankdir: "LR", nodesep: 0.6, ranksep: 0.6 },
    nodeAttributes: { fixedsize: true, label: "" },
    edgeAttributes: { fontname: "Courier", fontsize: 15 },
    nodes: [...startsFirst].map((name) => {
      const { rx, ry } = stateSize(name);
      const [width, height] = [(2 * rx) / POINTS_PER_INCH, (2 * ry) / POINTS_PER_INCH];
      return { name: id(name), attributes: { width, height } };
    }),
    edges: edgesOf(machine, sort).map(({ from, to, labels }) => ({
      tail: id(from),
      head: id(to),
      attributes: {
        label: sort
          .print(labels, notation)
          .map((line) => "x".repeat(textWidth(line) / textWidth("x")))
          .join("\\n"),
      },
    })),
  };
}

/** Graphviz's layered placing, left to right. */
export async function graphvizLayout(
  machine: Drawing,
  notation: Notation,
  sort: Sort,
): Promise<Layout> {
  const viz = await loadGraphviz();
  const { objects } = viz.renderJSON(toGraph(machine, notation, sort), { yInvert: true }) as {
    objects: { name: string; pos: string }[];
  };
  const states = objects.flatMap(({ name: id, pos }) => {
    const [x = 0, y = 0] = pos.split(",").map((value) => Math.round(Number(value)));
    const name = machine.states[Number(id)];
    return name === undefined ? [] : [{ name, x, y }];
  });
  return { states };
}
