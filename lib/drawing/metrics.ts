import { boxAround, type Box, type Point } from "./vector";

/** Text is set in a fixed-width face, so it can be measured with no DOM. */
export const FONT_SIZE = 15;
export const LINE_HEIGHT = 18;
/** How far the ring of an accepting state lies inside its outline. */
export const ACCEPT_INSET = 4;

const CHARACTER_WIDTH = FONT_SIZE * 0.6;
const MIN_RADIUS = 24;
const MAX_CIRCLE_RADIUS = 31;
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f000}-\u{3ffff}]/u;

export interface Ellipse extends Point {
  readonly rx: number;
  readonly ry: number;
}

export function textWidth(text: string): number {
  let columns = 0;
  for (const character of text) {
    columns += character > "\u10ff" && DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return columns * CHARACTER_WIDTH;
}

export function linesWidth(lines: readonly string[]): number {
  return Math.max(0, ...lines.map(textWidth));
}

/** Breaks a long name after commas and spaces, into a block that fills an ellipse well. */
function wrap(name: string): string[] {
  if (name.length <= 13) return [name];
  const columns = Math.max(10, Math.ceil(Math.sqrt(name.length * 5)));
  const lines: string[] = [];
  let line = "";
  for (const piece of name.match(/[^, ]{1,24}[, ]?|[, ]/gu) ?? []) {
    if (line !== "" && line.length + piece.length > columns) {
      lines.push(line);
      line = "";
    }
    line += piece;
  }
  return [...lines, line];
}

/** A circle for a short name, an ellipse for a long one, always with room for the inner ring. */
export function stateSize(name: string): { rx: number; ry: number; lines: string[] } {
  const lines = wrap(name);
  const half = linesWidth(lines) / 2;
  if (lines.length === 1 && half + 10 <= MAX_CIRCLE_RADIUS) {
    const radius = Math.max(MIN_RADIUS, Math.ceil(half + 10));
    return { rx: radius, ry: radius, lines };
  }
  const halfHeight = (lines.length * LINE_HEIGHT) / 2 - 2;
  const innerRy = halfHeight * 1.35 + 13;
  const innerRx = half / Math.sqrt(1 - (halfHeight / innerRy) ** 2) + 4;
  const ry = Math.ceil(innerRy + ACCEPT_INSET);
  return { rx: Math.max(ry, Math.ceil(innerRx + ACCEPT_INSET)), ry, lines };
}

export function boxOf(shape: Ellipse): Box {
  return boxAround(shape, 2 * shape.rx, 2 * shape.ry);
}

/** Where the sign of a mark goes: on the lower right of the state. */
export function signSpot({ x, y, rx, ry }: Ellipse): Point {
  return { x: x + rx, y: y + ry - 3 };
}

export function contains(shape: Ellipse, point: Point, margin = 0): boolean {
  const x = (point.x - shape.x) / (shape.rx + margin);
  const y = (point.y - shape.y) / (shape.ry + margin);
  return x * x + y * y <= 1;
}

/** Where the ray from the centre along the unit vector `towards` leaves the shape. */
export function rim(shape: Ellipse, towards: Point): Point {
  const reach = 1 / Math.sqrt((towards.x / shape.rx) ** 2 + (towards.y / shape.ry) ** 2);
  return { x: shape.x + towards.x * reach, y: shape.y + towards.y * reach };
}
