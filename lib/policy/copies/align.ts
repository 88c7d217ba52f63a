import type { Accidents } from "../../exercises/contract";

export type Places = NonNullable<Accidents["places"]>;
type Place = Places[number];

/** In pixels. It allows for rounding, and for a slip of the hand off the grid. */
const TOLERANCE = 2;
/** One of so many states has stayed in place, or the drawing was redone. */
const MOST_ANCHORS = 6;
/** Any two states can be scaled to fit, and often three. */
const LEAST_SCALED = 4;

export interface Alignment {
  /** The states that lie on one another, in each of the two drawings. */
  readonly fitting: readonly [Places, Places];
  readonly isScaled: boolean;
}

const apart = (a: Place, b: Place): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Moves one drawing over the other, and scales it if need be, so that most states coincide. */
export function align(one: Places, other: Places): Alignment {
  const pairs = one.flatMap((mine) => {
    const theirs = other.find(({ id }) => id === mine.id);
    return theirs ? [[mine, theirs] as const] : [];
  });
  const fitAt = (anchor: number, scale: number): typeof pairs => {
    const [from, to] = pairs[anchor]!;
    const slack = scale === 1 ? TOLERANCE : TOLERANCE * (1 + scale);
    return pairs.filter(
      ([mine, theirs]) =>
        Math.abs(to.x + scale * (mine.x - from.x) - theirs.x) <= slack &&
        Math.abs(to.y + scale * (mine.y - from.y) - theirs.y) <= slack,
    );
  };
  let best: typeof pairs = [];
  let isScaled = false;
  const anchors = Math.min(MOST_ANCHORS, pairs.length);
  for (let anchor = 0; anchor < anchors && best.length < pairs.length - anchor; anchor++) {
    const fit = fitAt(anchor, 1);
    if (fit.length > best.length) best = fit;
  }
  if (pairs.length >= LEAST_SCALED && 2 * best.length <= pairs.length) {
    for (let anchor = 0; anchor < anchors; anchor++) {
      // Half-way round the list, since rounding spoils the ratio of two short distances.
      const [near, far] = [pairs[anchor]!, pairs[(anchor + (pairs.length >> 1)) % pairs.length]!];
      const scale = apart(near[1], far[1]) / apart(near[0], far[0]);
      const fit = scale > 0 && Number.isFinite(scale) ? fitAt(anchor, scale) : [];
      if (fit.length >= LEAST_SCALED && fit.length > best.length) [best, isScaled] = [fit, true];
    }
  }
  return { fitting: [best.map(([mine]) => mine), best.map(([, theirs]) => theirs)], isScaled };
}

/** The shape of each three states in a row: exactly, and by its angles, which scaling keeps. */
export function shapesIn(places: Places): string[] {
  if (places.length < 3) return [];
  return places.flatMap((corner, at) => {
    const arms = [1, 2].map((ahead) => {
      const { x, y } = places[(at + ahead) % places.length]!;
      return [x - corner.x, y - corner.y] as const;
    });
    const angles = arms.map(([x, y]) => Math.round(20 * Math.atan2(y, x)));
    return [`${corner.id} ${arms.join()}`, `${corner.id} at ${angles.join()}`];
  });
}
