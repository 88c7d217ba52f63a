import { curvePath, headPath, type Arrow } from "../../drawing/arrow";
import { ACCEPT_INSET, FONT_SIZE, LINE_HEIGHT, signSpot } from "../../drawing/metrics";
import type { Scene, StateShape } from "../../drawing/scene";
import { centreOf, type Point } from "../../drawing/vector";
import { escapeXml } from "../xml-text";
import { printable } from "./printable";

const INK = "#1a1a1a";
const FONTS = "'JetBrains Mono', 'DejaVu Sans Mono', Menlo, Consolas, monospace";

const round = (value: number): number => Math.round(value * 10) / 10;

/** A picture that stands alone: no CSS and no markers, which slide and office programs drop. */
export function writeSvg({ states, edges, bounds }: Scene): string {
  const [x, y, width, height] = [bounds.x, bounds.y, bounds.width, bounds.height].map(round);
  const arrows = [...edges, ...states.flatMap(({ startArrow }) => startArrow ?? [])];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">`,
    `<title>An automaton with ${states.length} state${states.length === 1 ? "" : "s"}</title>`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>`,
    `<g fill="none" stroke="${INK}" stroke-width="1.5">`,
    ...arrows.map(arrow),
    ...states.flatMap(outline),
    "</g>",
    `<g fill="${INK}" font-family="${FONTS}" font-size="${FONT_SIZE}" text-anchor="middle" xml:space="preserve">`,
    ...states.flatMap((state) => block(state.lines, state)),
    ...states.flatMap((state) => state.marks.map(({ sign = "" }) => text(sign, signSpot(state)))),
    ...edges.flatMap((edge) => block(edge.lines, centreOf(edge.label))),
    "</g>",
    "</svg>",
    "",
  ].join("\n");
}

function arrow({ curve, head }: Arrow): string {
  return `<path d="${curvePath(curve)}"/><path d="${headPath(head)}" fill="${INK}" stroke="none"/>`;
}

function outline({ x, y, rx, ry, accepting }: StateShape): string[] {
  return (accepting ? [0, ACCEPT_INSET] : [0]).map(
    (inset) =>
      `<ellipse cx="${round(x)}" cy="${round(y)}" rx="${rx - inset}" ry="${ry - inset}" fill="#fff"/>`,
  );
}

function block(lines: readonly string[], { x, y }: Point): string[] {
  return lines.map((line, row) =>
    text(line, { x, y: y + (row - (lines.length - 1) / 2) * LINE_HEIGHT }),
  );
}

/** Centred by moving the baseline, since many viewers ignore `dominant-baseline`. */
function text(content: string, { x, y }: Point): string {
  const baseline = round(y + FONT_SIZE * 0.35);
  return `<text x="${round(x)}" y="${baseline}">${escapeXml(printable(content))}</text>`;
}
