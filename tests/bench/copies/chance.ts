export const chance = (random, share) => random.below(1000) < share * 1000;

/** The nth is picked 1/n as often as the first, so that students often agree. */
export function popular(random, items) {
  const weights = items.map((_, at) => Math.round(10_000 / (at + 1)));
  return items[byShare(random, Object.fromEntries(weights.entries()))];
}

export function byShare(random, shares) {
  let left = random.below(Object.values(shares).reduce((sum, share) => sum + share));
  return Object.keys(shares).find((key) => (left -= shares[key]) < 0);
}

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
