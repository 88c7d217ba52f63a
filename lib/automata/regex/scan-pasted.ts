// Reads what comes along when an expression is copied from LaTeX, Markdown, Word or a PDF. Where
// the alphabet rules out the plain reading, the meaning is taken. Where it does not, the plain
// reading stays. Either way, a warning says so.
import { plainFormOf, TEX_COMMANDS, TEX_FONT } from "./look-alikes";
import type { Scanner } from "./scanner";
import { adviceOn, SIGNS, signOf } from "./signs";

const FONT = new RegExp(TEX_FONT, "y");
const SIZING = /\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![a-z])/y;
/** The first three may run on into a letter, since they are also typed outside LaTeX. */
const COMMAND = new RegExp(
  String.raw`\\(?:epsilon|lambda|emptyset|(?:${[...TEX_COMMANDS.keys()].join("|")})(?![a-zA-Z]))(?:\{\})?`,
  "y",
);
const WORD = /epsilon|eps|lambda/iy;
/** "1.", "2b)", "(iv)", "Problem 3:" or "Answer:", before a space; "1." and "(b)" also before "(". */
const LABEL =
  /(?:\(?(?:\d\d?[a-z]?|[a-z]|[ivx]+)\)|(?:(?:Q|Question |Problem |Exercise )?\d\d?[a-z]?|[a-z]|Answer)[.:])(?=\s+\S)|(?:\d\d?\.|\([a-z]\))(?=\()/y;
const WRAPPED = /^\s*(?:([$`"])[^]*\1|“[^]*”|\\\([^]*\\\)|\\\[[^]*\\\])\s*$/;

/** Moves past the number of the question, and the stars of Markdown's bold. */
export function skipOpening(scanner: Scanner): void {
  for (let label; scanner.skipSpaces(), (label = scanner.ahead(LABEL));) {
    const start = scanner.at;
    scanner.at += label.length;
    const symbols = [...label.replace(/[().]/g, "")];
    if (/^[^(]*\)/.test(label) || symbols.some((symbol) => scanner.rulesOut(symbol))) {
      scanner.readAs("the number of the question, and left out", start);
      continue;
    }
    scanner.doubt(
      "is read as part of the expression. If it numbers the question, remove it",
      start,
    );
    scanner.at = start;
    break;
  }
  if (/^\*\*[^*][^]*\*\*\s*$/.test(scanner.text.slice(scanner.at))) {
    scanner.text = scanner.text.trimEnd().slice(0, -2);
    scanner.take("**");
    scanner.readAs("bold type, at both ends", scanner.at - 2);
  }
}

/** Moves past spaces, and past whatever only wraps, spaces or styles the expression. */
export function skipMarkup(scanner: Scanner): void {
  for (;;) {
    scanner.skipSpaces();
    const start = scanner.at;
    if (scanner.takeMatch(FONT)) scanner.openFonts++;
    else if (scanner.openFonts > 0 && scanner.take("}")) scanner.openFonts--;
    else if (!scanner.takeMatch(SIZING) && !takeWrapping(scanner, start)) return;
  }
}

function takeWrapping(scanner: Scanner, start: number): boolean {
  const mark = scanner.takeMatch(/[$`"“”~]|\\[,;:! ]|(?<=^\s*)\\\[|\\\](?=\s*$)/y);
  if (!mark) return false;
  const sign = mark.at(-1)!;
  const isAlone =
    /[$`"]/.test(sign) && scanner.text.indexOf(sign) === scanner.text.lastIndexOf(sign);
  if (!isAlone && (sign !== "~" || scanner.isTex) && scanner.rulesOut(sign)) {
    scanner.readAs("markup, and left out", start);
    return true;
  }
  if (!scanner.alphabet && (/^\\[,;]/.test(mark) || isWrapper(scanner, start))) {
    scanner.doubt("is read as a symbol. If it is markup, remove it", start, sign);
  }
  scanner.at = start;
  return false;
}

function isWrapper({ text }: Scanner, start: number): boolean {
  return start === text.search(/\S/) && WRAPPED.test(text);
}

/** Takes what stands for a sign or a symbol, and gives that. Takes nothing if there is none. */
export function takeStandIn(scanner: Scanner): string | undefined {
  const start = scanner.at;
  const command = scanner.takeMatch(COMMAND);
  if (command) return TEX_COMMANDS.get(command.replace(/\W/g, ""));

  const word = scanner.takeMatch(WORD);
  const escaped = word ? undefined : scanner.takeMatch(/\\[*+|()^{}]/y)?.[1];
  const typed = word ?? escaped ?? scanner.next();
  const meant = word ? "ε" : (escaped ?? meaningOf(scanner, typed));
  if (meant) {
    const { alphabet, dialect } = scanner;
    // Without an alphabet, a sign that could never be a symbol has only the one reading.
    const isOnlyReading = !alphabet && !escaped && adviceOn(typed, dialect) && /\P{L}/u.test(typed);
    if (isOnlyReading || [...typed].some((symbol) => scanner.rulesOut(symbol))) {
      scanner.readAs(`"${meant}"`, start);
      return meant;
    }
    const isUsual = escaped && !/[*|{]/.test(escaped) && !isWrapper(scanner, start);
    if (!alphabet && !isUsual) {
      const how = `is read as ${word ? "separate symbols" : "a symbol"}`;
      scanner.doubt(`${how}. If it stands for ${meant}, write that`, start, [...typed][0]);
    }
  }
  scanner.at = start;
  return undefined;
}

function meaningOf(
  { dialect, alphabet, text, at }: Scanner,
  character: string,
): string | undefined {
  if (SIGNS[dialect].has(character)) return undefined;
  if (character === "u" && /\su\s/.test(text.slice(Math.max(0, at - 2), at + 1))) return "∪";
  const plain = plainFormOf(character);
  if (plain === "U" && alphabet?.has(plain) === false) return "∪";
  return plain && (signOf(plain, dialect) || !alphabet || alphabet.has(plain)) ? plain : undefined;
}
