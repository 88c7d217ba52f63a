/** A word as its runs of one symbol, so that `a^(p!)` takes no room. Neighbours differ. */
export type Runs = readonly { readonly symbol: string; readonly count: bigint }[];

const LONGEST_SPELLED = 16n;
const MOST_DIGITS = 15;

export function joined(...words: Runs[]): Runs {
  const runs: Runs[number][] = [];
  for (const { symbol, count } of words.flat()) {
    if (count === 0n) continue;
    const before = runs.at(-1)?.symbol === symbol ? runs.pop()!.count : 0n;
    runs.push({ symbol, count: before + count });
  }
  return runs;
}

export function lengthOf(word: Runs): bigint {
  return word.reduce((sum, { count }) => sum + count, 0n);
}

/** The first `length` symbols, and the rest. */
export function cutAt(word: Runs, length: bigint): [Runs, Runs] {
  let left = length;
  const head = word.map(({ symbol, count }) => {
    const taken = count < left ? count : left;
    left -= taken;
    return { symbol, count: taken };
  });
  const tail = word.map(({ symbol, count }, i) => ({ symbol, count: count - head[i]!.count }));
  return [joined(head), joined(tail)];
}

export function showNumber(value: bigint): string {
  const digits = String(value);
  if (digits.length <= MOST_DIGITS) return digits;
  return `(about ${digits[0]}.${digits.slice(1, 3)}·10^${digits.length - 1})`;
}

/** Spelled out if it is short, and as powers otherwise. */
export function showRuns(word: Runs): string {
  if (lengthOf(word) <= LONGEST_SPELLED) {
    return word.map(({ symbol, count }) => symbol.repeat(Number(count))).join("");
  }
  return word
    .map(({ symbol, count }) => (count === 1n ? symbol : `${symbol}^${showNumber(count)}`))
    .join(" ");
}
