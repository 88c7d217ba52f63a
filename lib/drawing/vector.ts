export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export function plus(point: Point, step: Point, times = 1): Point {
  return { x: point.x + step.x * times, y: point.y + step.y * times };
}

export function minus(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

/** A unit vector. Points that coincide give "to the right", so that nothing becomes NaN. */
export function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length < 1e-9
    ? { x: 1, y: 0 }
    : { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** A quarter turn to the left, as seen on a screen. */
export function leftOf({ x, y }: Point): Point {
  return { x: y, y: -x };
}

/** The unit vector at `degrees` clockwise from straight up. */
export function heading(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return { x: Math.sin(radians), y: -Math.cos(radians) };
}

export function boxAround(centre: Point, width: number, height: number): Box {
  return { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
}

export function centreOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function cornersOf(box: Box): [Point, Point] {
  return [box, { x: box.x + box.width, y: box.y + box.height }];
}

export function grow(box: Box, margin: number): Box {
  return boxAround(centreOf(box), box.width + 2 * margin, box.height + 2 * margin);
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function enclose(points: readonly Point[]): Box {
  let { x: left, y: top } = points[0] ?? { x: 0, y: 0 };
  let [right, bottom] = [left, top];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
