import { signSpot } from "../../drawing/metrics";
import type { EdgeShape, Scene, StateShape } from "../../drawing/scene";
import { centreOf, type Point } from "../../drawing/vector";
import { texText } from "./tex-text";

/** At this scale, 10 pt type takes no more room than the editor allows for its labels. */
const POINTS_PER_PIXEL = 0.65;
/** TeX cannot work with lengths over 16,383 pt. */
const LARGEST_SIDE = 8000;

const round = (value: number): number => Math.round(value * 10) / 10;

/** A `tikzpicture` in the style of the `automata` library, with the editor's geometry. */
export function writeTikz({ states, edges, bounds }: Scene): string {
  const scale = Math.min(POINTS_PER_PIXEL, LARGEST_SIDE / Math.max(bounds.width, bounds.height));
  const at = ({ x, y }: Point): string =>
    `(${round((x - bounds.x) * scale)},${round((bounds.y + bounds.height - y) * scale)})`;
  const ids = new Map(states.map(({ name }, index) => [name, `(s${index})`]));

  const node = (state: StateShape): string =>
    `\\node[${stateStyle(state)}] ${ids.get(state.name)} at ${at(state)} {${linesText(state)}};`;
  const path = ({ from, to, curve, bend }: EdgeShape): string => {
    const way =
      bend === 0 && from !== to ? "--" : `.. controls ${at(curve[1])} and ${at(curve[2])} ..`;
    return `${ids.get(from)} ${way} ${ids.get(to)}`;
  };
  const lines = [
    ...states.map(node),
    ...states.flatMap((state) =>
      state.marks.map(({ sign = "" }) => `\\node at ${at(signSpot(state))} {${texText(sign)}};`),
    ),
    ...edges.map(
      (edge) =>
        `\\draw ${path(edge)} node${edge.lines.length > 1 ? "[align=center]" : ""} at ${at(centreOf(edge.label))} {${linesText(edge)}};`,
    ),
  ];
  return [
    "% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}",
    "\\begin{tikzpicture}[x=1pt, y=1pt, ->, >=stealth, semithick, initial text=, inner sep=1pt]",
    ...lines.map((line) => `  ${line}`),
    "\\end{tikzpicture}",
    "",
  ].join("\n");
}

function stateStyle({ x, y, rx, ry, lines, accepting, startArrow }: StateShape): string {
  const size = (radius: number): string => `${round(2 * radius * POINTS_PER_PIXEL)}pt`;
  const styles = ["state"];
  if (startArrow) {
    const [right, down] = [startArrow.curve[0].x - x, startArrow.curve[0].y - y];
    const sideways = right > 0 ? "right" : "left";
    const upright = down > 0 ? "below" : "above";
    styles.push(`initial ${Math.abs(right) / rx >= Math.abs(down) / ry ? sideways : upright}`);
  }
  if (accepting) styles.push("accepting");
  if (rx === ry) styles.push(`minimum size=${size(rx)}`);
  else {
    // TikZ has no ellipse without a further library.
    styles.push("rectangle", "rounded corners=8pt");
    styles.push(`minimum width=${size(rx * 0.9)}`, `minimum height=${size(ry * 0.9)}`);
  }
  if (lines.length > 1) styles.push("align=center");
  return styles.join(", ");
}

function linesText({ lines }: StateShape | EdgeShape): string {
  // Braces keep a line that starts with [ from being read as an option of the line break.
  return lines
    .map((line) => (lines.length > 1 ? `{${texText(line)}}` : texText(line)))
    .join("\\\\");
}
