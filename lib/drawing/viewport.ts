import { centreOf, type Box, type Point } from "./vector";

/** A point `p` of the drawing shows at `p * scale + (x, y)` on the screen. */
export interface Viewport extends Point {
  readonly scale: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

const SMALLEST_SCALE = 0.05;
const LARGEST_SCALE = 4;
const MARGIN = 20;

export function toDrawing(view: Viewport, { x, y }: Point): Point {
  return { x: (x - view.x) / view.scale, y: (y - view.y) / view.scale };
}

export function toScreen(view: Viewport, { x, y }: Point): Point {
  return { x: x * view.scale + view.x, y: y * view.scale + view.y };
}

export function visibleBox(view: Viewport, { width, height }: Size): Box {
  return {
    ...toDrawing(view, { x: 0, y: 0 }),
    width: width / view.scale,
    height: height / view.scale,
  };
}

export function panBy(view: Viewport, by: Point): Viewport {
  return { x: view.x + by.x, y: view.y + by.y, scale: view.scale };
}

/** The point of the screen at `pivot` stays over the same point of the drawing. */
export function zoomAt(view: Viewport, pivot: Point, factor: number): Viewport {
  const scale = Math.min(LARGEST_SCALE, Math.max(SMALLEST_SCALE, view.scale * factor));
  const fixed = toDrawing(view, pivot);
  return { x: pivot.x - fixed.x * scale, y: pivot.y - fixed.y * scale, scale };
}

/** Centres the box, shrinking it if need be but never enlarging it. */
export function fit(box: Box, { width, height }: Size): Viewport {
  const room = Math.min((width - 2 * MARGIN) / box.width, (height - 2 * MARGIN) / box.height);
  const scale = Math.max(SMALLEST_SCALE, Math.min(1, room));
  const centre = centreOf(box);
  return { x: width / 2 - centre.x * scale, y: height / 2 - centre.y * scale, scale };
}

/** How many pixels of the box lie beyond each side of the screen. */
export function overflow(
  view: Viewport,
  box: Box,
  size: Size,
): Record<"left" | "right" | "up" | "down", number> {
  const { x, y } = toScreen(view, box);
  return {
    left: Math.max(0, -x),
    right: Math.max(0, x + box.width * view.scale - size.width),
    up: Math.max(0, -y),
    down: Math.max(0, y + box.height * view.scale - size.height),
  };
}

export function shows(view: Viewport, box: Box, size: Size): boolean {
  return Object.values(overflow(view, box, size)).every((pixels) => pixels === 0);
}

/** Pans no further than it takes to bring the box on screen. */
export function reveal(view: Viewport, box: Box, size: Size): Viewport {
  const { left, right, up, down } = overflow(view, box, size);
  return panBy(view, { x: left - right, y: up - down });
}
