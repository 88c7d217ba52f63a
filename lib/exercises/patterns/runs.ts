/**
 * A word as its runs, so that `a^(p!)` takes no room. Neighbours differ. Except in the words of a
 * plain language, `symbol` may be a group of symbols, as in `(ab)^p`.
 */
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

export function widthOf(symbol: string): bigint {
  return symbol.length === 1 ? 1n : BigInt([...symbol].length);
}

export function lengthOf(word: Runs): bigint {
  return word.reduce((sum, { symbol, count }) => sum + count * widthOf(symbol), 0n);
}

export function runsOf(symbols: Iterable<string>): Runs {
  return joined(Array.from(symbols, (symbol) => ({ symbol, count: 1n })));
}

export function spelled(word: Runs): string {
  return word.map(({ symbol, count }) => symbol.repeat(Number(count))).join("");
}

export function reversed(word: Runs): Runs {
  return word
    .map(({ symbol, count }) => ({ symbol: [...symbol].reverse().join(""), count }))
    .reverse();
}

/** The first `length` symbols, and the rest. */
export function cutAt(word: Runs, length: bigint): [Runs, Runs] {
  const head: Runs[number][] = [];
  const tail: Runs[number][] = [];
  let left = length;
  for (const { symbol, count } of word) {
    const width = widthOf(symbol);
    const taken = count * width < left ? count * width : left;
    left -= taken;
    const [whole, odd] = [taken / width, Number(taken % width)];
    head.push({ symbol, count: whole });
    if (odd > 0) {
      head.push(...runsOf([...symbol].slice(0, odd)));
      tail.push(...runsOf([...symbol].slice(odd)));
    }
    tail.push({ symbol, count: count - whole - (odd > 0 ? 1n : 0n) });
  }
  return [joined(head), joined(tail)];
}

/** The same word, with at least `reach` symbols at both ends of each group's run written out. */
export function unrolled(word: Runs, reach: bigint): Runs {
  const pieces = word.map((run): Runs => {
    const { symbol, count } = run;
    const copies = reach / widthOf(symbol) + 1n;
    if (widthOf(symbol) === 1n) return [run];
    if (count <= 2n * copies) return runsOf(spelled([run]));
    const end = runsOf(symbol.repeat(Number(copies)));
    return [...end, { symbol, count: count - 2n * copies }, ...end];
  });
  return joined(...pieces);
}

/** For how many symbols `word`, read from the offset `from`, agrees with the start of `other`. */
export function agreement(word: Runs, from: bigint, other: Runs): bigint {
  const [mine, theirs] = [reader(word), reader(other)];
  for (let agreed = 0n; ;) {
    const [a, b] = [mine(from + agreed), theirs(agreed)];
    if (!a || !b) return agreed;
    const reach = a.left < b.left ? a.left : b.left;
    // Two periodic words that agree for the sum of their periods agree for ever (Fine and Wilf).
    for (let i = 0; i < a.period.length + b.period.length && i < reach; i++) {
      const same =
        a.period[(a.phase + i) % a.period.length] === b.period[(b.phase + i) % b.period.length];
      if (!same) return agreed + BigInt(i);
    }
    agreed += reach;
  }
}

/** Finds the run at each offset, which must not go back. */
function reader(
  word: Runs,
): (offset: bigint) => { period: string[]; phase: number; left: bigint } | undefined {
  let [index, start] = [0, 0n];
  return (offset) => {
    for (let run; (run = word[index]); index++) {
      const width = widthOf(run.symbol);
      const end = start + run.count * width;
      if (offset < end)
        return {
          period: [...run.symbol],
          phase: Number((offset - start) % width),
          left: end - offset,
        };
      start = end;
    }
    return undefined;
  };
}

export function showNumber(value: bigint): string {
  const digits = String(value);
  if (digits.length <= MOST_DIGITS) return digits;
  return `(about ${digits[0]}.${digits.slice(1, 3)}·10^${digits.length - 1})`;
}

/** As it is written before a power. */
export function showBase(symbol: string): string {
  return widthOf(symbol) === 1n ? symbol : `(${symbol})`;
}

/** Spelled out if it is short, and as powers otherwise. */
export function showRuns(word: Runs): string {
  if (lengthOf(word) <= LONGEST_SPELLED) return spelled(word);
  return word
    .map(({ symbol, count }) =>
      count === 1n ? symbol : `${showBase(symbol)}^${showNumber(count)}`,
    )
    .join(" ");
}
