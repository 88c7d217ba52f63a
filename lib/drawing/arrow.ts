import { contains, rim, type Ellipse } from "./metrics";
import { between, direction, distance, heading, leftOf, plus, type Point } from "./vector";

/** A cubic Bézier curve. */
export type Curve = readonly [Point, Point, Point, Point];

export interface Arrow {
  /** Ends at the base of the head. */
  readonly curve: Curve;
  /** A triangle, tip first. */
  readonly head: readonly [Point, Point, Point];
}

const HEAD_LENGTH = 10;
const HEAD_HALF_WIDTH = 4.2;
const START_LENGTH = 32;

export function pointOn([a, b, c, d]: Curve, t: number): Point {
  const s = 1 - t;
  const wa = s * s * s;
  const wb = 3 * s * s * t;
  const wc = 3 * s * t * t;
  const wd = t * t * t;
  return {
    x: wa * a.x + wb * b.x + wc * c.x + wd * d.x,
    y: wa * a.y + wb * b.y + wc * c.y + wd * d.y,
  };
}

export function tangentOn(curve: Curve, t: number): Point {
  return direction(pointOn(curve, t - 0.01), pointOn(curve, t + 0.01));
}

/** Points along the curve, ends included, about `gap` apart unless it is absurdly long. */
export function pointsOn(curve: Curve, gap: number): Point[] {
  const [a, b, c, d] = curve;
  const length = (distance(a, b) + distance(b, c) + distance(c, d) + distance(a, d)) / 2;
  const steps = Math.min(400, Math.max(2, Math.ceil(length / gap)));
  const points: Point[] = [];
  for (let step = 0; step <= steps; step++) points.push(pointOn(curve, step / steps));
  return points;
}

/** The part of the curve from `t0` to `t1`, by blossoming. */
function portion([a, b, c, d]: Curve, t0: number, t1: number): Curve {
  const blossom = (u: number, v: number, w: number): Point => {
    const middle = between(b, c, u);
    return between(between(between(a, b, u), middle, v), between(middle, between(c, d, u), v), w);
  };
  return [blossom(t0, t0, t0), blossom(t0, t0, t1), blossom(t0, t1, t1), blossom(t1, t1, t1)];
}

/** Bisects for the place where the curve, inside the shape at `inside`, crosses its outline. */
function crossing(curve: Curve, shape: Ellipse, margin: number, inside: number): number {
  let outside = 1 - inside;
  for (let round = 0; round < 12; round++) {
    const t = (inside + outside) / 2;
    if (contains(shape, pointOn(curve, t), margin)) inside = t;
    else outside = t;
  }
  return outside;
}

function headAt(tip: Point, from: Point): Arrow["head"] {
  const along = direction(from, tip);
  const base = plus(tip, along, -HEAD_LENGTH);
  const side = leftOf(along);
  return [tip, plus(base, side, HEAD_HALF_WIDTH), plus(base, side, -HEAD_HALF_WIDTH)];
}

/** Nearly a circular arc from centre to centre, whose middle lies `bend` to the left. */
export function arc(from: Point, to: Point, bend: number): Curve {
  const side = leftOf(direction(from, to));
  const roundness = (2 * bend) / Math.max(1, distance(from, to));
  const share = Math.max(-0.25, 0.28 * (1 - roundness ** 2));
  const control = (at: number): Point => plus(between(from, to, at), side, (4 / 3) * bend);
  return [from, control(share), control(1 - share), to];
}

export function edgeArrow(from: Ellipse, to: Ellipse, bend: number): Arrow {
  const whole = arc(from, to, bend);
  const tip = pointOn(whole, crossing(whole, to, 1, 1));
  const curve = portion(
    whole,
    crossing(whole, from, 0, 0),
    crossing(whole, to, HEAD_LENGTH - 2, 1),
  );
  return { curve, head: headAt(tip, curve[3]) };
}

export function loopArrow(state: Ellipse, degrees: number): Arrow {
  const top = rim(state, heading(degrees));
  const out = direction(state, {
    x: state.x + (top.x - state.x) / state.rx ** 2,
    y: state.y + (top.y - state.y) / state.ry ** 2,
  });
  const side = leftOf(out);
  const foot = (offset: number): Point => rim(state, direction(state, plus(top, side, offset)));
  const control = (offset: number): Point => plus(plus(top, out, 42), side, offset);
  const [tip, last] = [foot(-10), control(-28)];
  const base = plus(tip, direction(tip, last), HEAD_LENGTH - 1);
  return { curve: [foot(10), control(30), last, base], head: headAt(tip, last) };
}

/** The arrow from nowhere that marks a start state, coming from the direction `degrees`. */
export function startArrow(state: Ellipse, degrees: number): Arrow {
  const out = heading(degrees);
  const tip = plus(rim(state, out), out, 1);
  const [tail, base] = [plus(tip, out, START_LENGTH), plus(tip, out, HEAD_LENGTH - 1)];
  return {
    curve: [tail, between(tail, base, 1 / 3), between(tail, base, 2 / 3), base],
    head: headAt(tip, tail),
  };
}

function pair({ x, y }: Point): string {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}

export function curvePath([a, b, c, d]: Curve): string {
  return `M${pair(a)}C${pair(b)} ${pair(c)} ${pair(d)}`;
}

export function headPath([tip, left, right]: Arrow["head"]): string {
  return `M${pair(tip)}L${pair(left)}L${pair(right)}Z`;
}
