/** A fault in typed text, at a zero-based offset. */
export class TextError extends Error {
  constructor(
    message: string,
    readonly position: number,
  ) {
    super(message);
  }

  get located(): string {
    return `At character ${this.position + 1}: ${this.message}`;
  }
}

export type Parsed<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: TextError };

export function attempt<Value>(read: () => Value): Parsed<Value> {
  try {
    return { ok: true, value: read() };
  } catch (error) {
    if (error instanceof TextError) return { ok: false, error };
    throw error;
  }
}

/** A place in a text. Patterns start with `^`, and spaces before a match are skipped. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  /** The offset of the next thing to read. */
  get next(): number {
    return this.at + /^[\s\p{Cf}]*/u.exec(this.text.slice(this.at))![0].length;
  }

  get done(): boolean {
    return this.next === this.text.length;
  }

  peek(pattern: RegExp): string | undefined {
    return pattern.exec(this.text.slice(this.next))?.[0];
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    if (found !== undefined) this.at = this.next + found.length;
    return found;
  }

  fail(message: string, position = this.next): never {
    throw new TextError(message, position);
  }
}
