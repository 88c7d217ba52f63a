// Markdown takes the stars of 0*1* for emphasis. In this subject a star after a symbol or a bracket
// is a star, unless it ends emphasis that began at the start of a word.

/** Scripts that put no spaces between words are left out, since their emphasis begins after a letter. */
const ENDS_OPERAND =
  /[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{N}\p{M}\p{Surrogate}∅)\]}^′\0]/u;
const BEGINS_OPERAND = /[\p{Script=Latin}\p{Script=Greek}\p{N}(∅]/u;
/** Symbols are digits, or letters from the ends of the alphabet. */
const READS_AS_PROSE =
  /[d-w]\p{L}|\p{L}[d-w]|[^\p{Script=Latin}\p{Script=Greek}\P{L}]|[.,:;!?\0]$/iu;

interface Run {
  /** What is left of it, since emphasis uses stars up. */
  start: number;
  end: number;
  readonly opens: boolean;
  readonly closes: boolean;
  /** What stands between it and the space before it. */
  readonly word: string;
}

/** The offsets of the stars that are no emphasis. In `text`, NULs stand for code and maths. */
export function literalStars(text: string): number[] {
  // Emphasis ends with its paragraph, list item or row of a table.
  const blocks = text.matchAll(/.+(?:\n(?![ \t]*(?:[-+*#|\n]|\d+[.)] )).+)*/g);
  return Array.from(blocks).flatMap(({ 0: block, index }) => {
    const runs = runsIn(block);
    for (const size of [3, 2, 1]) pair(runs, size);
    return runs.flatMap(({ start, end }) =>
      Array.from({ length: end - start }, (_, at) => index + start + at),
    );
  });
}

function runsIn(block: string): Run[] {
  return Array.from(block.matchAll(/\*+/g)).flatMap(({ 0: stars, index: start }) => {
    const end = start + stars.length;
    const [before = " ", after = " "] = [block[start - 1], block[end]];
    // A bullet, a ruled line or a product, which Markdown reads rightly.
    if (/[\s>]/.test(before) && /\s/.test(after)) return [];
    const isQuoted = before === after && /["']/.test(after);
    return {
      start,
      end,
      opens: !ENDS_OPERAND.test(before) && !/[\s,.;:)\]}]/.test(after) && !isQuoted,
      closes: /\S/.test(before) && !BEGINS_OPERAND.test(after),
      word: block
        .slice(Math.max(0, start - 40), start)
        .split(/\s/)
        .at(-1)!,
    };
  });
}

/** Uses up the stars of each pair of runs that emphasise with `size` stars. */
function pair(runs: readonly Run[], size: number): void {
  let opener: Run | undefined;
  let lastResort: Run | undefined;
  const close = (closer: Run | undefined): void => {
    if (opener && closer) [opener.start, closer.end] = [opener.start + size, closer.end - size];
    opener = lastResort = undefined;
  };
  for (const run of runs.filter(({ start, end }) => end - start >= size)) {
    if (opener && run.closes) {
      const inside = run.word.slice(Math.max(0, run.word.length - (run.start - opener.end)));
      const isOneWord = inside.length === run.start - opener.end;
      if (size > 1 || isOneWord || (READS_AS_PROSE.test(inside) && !inside.includes("*"))) {
        close(run);
        continue;
      }
      // As in *Case 1*.
      if (!/\*|[)\]}^]$/.test(inside) || run.end - run.start > 1) lastResort ??= run;
    }
    if (run.opens) {
      close(lastResort === run ? undefined : lastResort);
      opener = run;
    }
  }
  close(lastResort);
}
