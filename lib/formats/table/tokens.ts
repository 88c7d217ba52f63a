const OPENERS: Readonly<Record<string, string>> = { "}": "{", "]": "[", ")": "(" };

/** Splits at the separators that stand outside quotes and matched brackets. Parts are trimmed. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const spans = findSpans(text, separator);
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const end = spans.get(at);
    if (end !== undefined) at = end;
    else if (separator.test(text.charAt(at))) {
      parts.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  parts.push(text.slice(start).trim());
  return parts;
}

/** Where each quotation and each matched bracket ends, by where it starts. */
function findSpans(text: string, separator: RegExp): Map<number, number> {
  const spans = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: token, index } of text.matchAll(/"[^"]*"|[{}[\]()]/g)) {
    if (token.length > 1) spans.set(index, index + token.length - 1);
    else if (token === "(" && /^\s*$/.test(text.charAt(index + 1))) continue;
    // A bracket with a separator straight after it is a symbol in a row of headings.
    else if ("{[(".includes(token)) {
      const next = text.charAt(index + 1);
      if (next === " " || !separator.test(next)) open.push(index);
    } else if (open.length > 0 && text[open.at(-1)!] === OPENERS[token]) {
      spans.set(open.pop()!, index);
    }
  }
  return spans;
}

/** Any text as one token. It never holds a bare `"`, so every dialect agrees where it ends. */
export function quoted(text: string): string {
  const escaped = text.replace(/[\\"\p{C}]|[^\S ]/gu, (character) =>
    character === "\\" ? "\\\\" : `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
  return `"${escaped}"`;
}

/** The text inside the quotes, or `undefined` if the token is bare. */
export function unquoted(token: string): string | undefined {
  return /^"([^"]*)"$/
    .exec(token)?.[1]
    ?.replace(/\\\\|\\u\{((?:10|[\da-f])?[\da-f]{1,4})\}/gi, (_, hex?: string) =>
      hex === undefined ? "\\" : String.fromCodePoint(parseInt(hex, 16)),
    );
}
