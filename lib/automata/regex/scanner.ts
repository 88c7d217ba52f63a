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

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
    readonly alphabet: ReadonlySet<string> | undefined,
    readonly limits: RegexLimits,
  ) {}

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

  private remark(
    list: RegexDefect[],
    remark: Omit<RegexDefect, "position" | "span">,
    position: number,
  ): void {
    if (list.length >= MOST_REMARKS || list.some((old) => old.message === remark.message)) return;
    list.push({ ...remark, position, span: this.spanFrom(position) });
  }
}
