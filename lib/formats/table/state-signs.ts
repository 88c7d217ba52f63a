export const START = "-{1,2}>|[–—=]>|[→⟶⇒➔➝>]";
export const ACCEPTING = "[*★⋆∗☆]";
export const START_WORD = "(?:start(?:ing)?|initial)";
export const ACCEPTING_WORD = "(?:final|accept(?:ing)?)";
const OTHER_WORD = "(?:dead|trap|sink|normal|reject(?:ing)?|non-?(?:final|accepting))";
const MARK = `(?:${START}|${ACCEPTING})`;
// `>` alone marks the start only before a name, which may itself end in one: `<p,q>`.
const LAST_MARK = `(?!>)${MARK}`;

const ONLY_MARKS = new RegExp(`^(?:${MARK}[\\s,]*){0,4}$`);
const BEFORE = new RegExp(`^(?:${MARK}\\s*){0,4}`);
const AFTER = new RegExp(`(?:${LAST_MARK}\\s?){1,4}$`);

const WORD = `(?:${START_WORD}|${ACCEPTING_WORD}|${OTHER_WORD})(?: state)?`;
const WORDS = new RegExp(`^${WORD}(?: ?(?:[,/&+]|and) ?${WORD}){0,2}$`, "i");
const IN_BRACKETS = /[([]([a-z ,/&+-]{4,40})[)\]]/gi;

/** The first cell of a row, such as `→*q0`. */
export interface RowHead {
  /** The name as written, with its quotes if it has any. */
  readonly token: string;
  readonly start: boolean;
  readonly stars: number;
}

/** True of a blank too, since a column of marks is mostly blank. */
export function isOnlyMarks(cell: string): boolean {
  return ONLY_MARKS.test(cell);
}

/** The signs for words such as `start, final`, or `undefined` if the text is anything else. */
export function marksInWords(text: string): string | undefined {
  if (!WORDS.test(text)) return undefined;
  const has = (word: string): boolean => new RegExp(`(?<!non-?)${word}`, "i").test(text);
  return (has(START_WORD) ? "→" : "") + (has(ACCEPTING_WORD) ? "*" : "");
}

/** Such as `(start)`, which after a name is no cell of its own. */
export function isWordMark(token: string): boolean {
  return /^[([].*[)\]]$/.test(token) && marksInWords(token.slice(1, -1)) !== undefined;
}

export function readRowHead(cell: string): RowHead {
  let marks = "";
  const rest = cell.replace(IN_BRACKETS, (whole, words: string) => {
    marks += marksInWords(words) ?? "";
    return isWordMark(whole) ? "" : whole;
  });
  const head = readSigns(rest.trim());
  // With no other name, the words are one.
  if (rest === cell || head.token === "" || cell.includes('"')) return readSigns(cell);
  const stars = head.stars || Number(marks.includes("*"));
  return { token: head.token, start: head.start || marks.includes("→"), stars };
}

function readSigns(cell: string): RowHead {
  const before = BEFORE.exec(cell)?.[0] ?? "";
  const rest = cell.slice(before.length);
  const after = AFTER.exec(rest)?.[0] ?? "";
  return {
    token: rest.slice(0, rest.length - after.length).trim(),
    start: new RegExp(START).test(before + after),
    stars: (before + after).split(new RegExp(ACCEPTING)).length - 1,
  };
}
