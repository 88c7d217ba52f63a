import type { Dialect } from "../notation";
import { isCleanText } from "../symbols";
import { Refusal, type RegexDefect, showCharacter } from "./defects";
import type { RegexLimits } from "./limits";
import { isSpace } from "./signs";
import type { Span } from "./syntax";

const MOST_REMARKS = 20;

/** A place in the text, and what was found on the way that did not stop the reading. */
export class Scanner {
  at = 0;
  readonly defects: RegexDefect[] = [];
  readonly warnings: RegexDefect[] = [];
  /** How many commands such as `\texttt{` still wait for their brace. */
  openFonts = 0;
  /** Where each of `+` and the other signs first stood for union. */
  readonly unions: { plus?: Span; other?: Span } = {};
  /** It has a command that only LaTeX explains, so its `$` and `\,` are LaTeX's too. */
  readonly isTex: boolean;

  constructor(
    public text: string,
    readonly dialect: Dialect,
    readonly alphabet: ReadonlySet<string> | undefined,
    readonly limits: RegexLimits,
    /** Whether `+` is one or more, in a dialect in which it is otherwise union. */
    readonly plusRepeats = false,
  ) {
    this.isTex = /(?<!\\)\\(?!epsilon|lambda|emptyset)[a-zA-Z]{3}/.test(text);
  }

  /** Whether the character cannot be meant as a symbol. */
  rulesOut(character: string): boolean {
    if (this.alphabet) return !this.alphabet.has(character);
    return this.isTex && !/[\p{L}\p{N}]/u.test(character);
  }

  /** What a sticky pattern matches here. */
  ahead(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  takeMatch(pattern: RegExp): string | undefined {
    const match = this.ahead(pattern);
    this.at += match?.length ?? 0;
    return match;
  }

  /** The next character, or `""` at the end. */
  peek(): string {
    const point = this.text.codePointAt(this.at);
    return point === undefined ? "" : String.fromCodePoint(point);
  }

  next(): string {
    const character = this.peek();
    const start = this.at;
    this.at += character.length;
    if (isCleanText(character)) return character;
    this.refuse("bad-character", `${showCharacter(character)} cannot be part of a text.`, start);
  }

  /** Moves past the text if it comes next. */
  take(text: string): boolean {
    if (!this.text.startsWith(text, this.at)) return false;
    this.at += text.length;
    return true;
  }

  takeAfterSpaces(text: string): boolean {
    const start = this.at;
    this.skipSpaces();
    if (this.take(text)) return true;
    this.at = start;
    return false;
  }

  skipSpaces(): void {
    while (isSpace(this.peek())) {
      const start = this.at;
      this.warnIfSymbol(this.next(), "is ignored", start);
    }
  }

  spanFrom(start: number): Span {
    return [start, this.at];
  }

  refuse(code: string, message: string, start: number): never {
    throw new Refusal(code, message, this.spanFrom(start));
  }

  /** Records a defect and reads on, so that one reply can name several. */
  object(code: string, message: string, start: number, symbol?: string): void {
    this.remark(this.defects, { code, message, ...(symbol && { symbol }) }, start);
  }

  /** A sign keeps its meaning whatever the alphabet, which its writer may not expect. */
  warnIfSymbol(sign: string, reading: string, start: number): void {
    if (!this.alphabet?.has(sign)) return;
    const message = `${showCharacter(sign)} ${reading} here. For the symbol, put a \\ before it.`;
    this.remark(this.warnings, { code: "sign-in-alphabet", message, symbol: sign }, start);
  }

  /** Says how the text from `start` was understood, where no other reading was possible. */
  readAs(meaning: string, start: number): void {
    const message = `"${this.text.slice(start, this.at)}" is read as ${meaning}.`;
    this.remark(this.warnings, { code: "read-as", message }, start);
  }

  /** Says that the text from `start` may have been meant otherwise than it is read. */
  doubt(reading: string, start: number, symbol?: string): void {
    const message = `"${this.text.slice(start, this.at)}" ${reading}.`;
    this.remark(this.warnings, { code: "two-readings", message, ...(symbol && { symbol }) }, start);
  }

  private remark(
    list: RegexDefect[],
    remark: Omit<RegexDefect, "position" | "span">,
    position: number,
  ): void {
    if (list.length >= MOST_REMARKS || list.some((old) => old.message === remark.message)) return;
    list.push({ ...remark, position, span: this.spanFrom(position) });
  }
}
