import { isCleanText } from "../automata/symbols";
import type { SpecIssue } from "./contract";

const MAX_DEPTH = 64;

export interface TextSurvey {
  /** The size as compact JSON in UTF-8, escapes aside. Counting stops past the limit. */
  readonly bytes: number;
  readonly tooDeep: boolean;
  /** Texts and field names with a NUL or half a surrogate pair, which Postgres cannot store. */
  readonly unclean: readonly { readonly path: SpecIssue["path"]; readonly text: string }[];
}

/** One bounded pass over JSON that nobody has vouched for. */
export function surveyText(json: unknown, maxBytes: number): TextSurvey {
  const unclean: TextSurvey["unclean"][number][] = [];
  const path: (string | number)[] = [];
  let bytes = 0;
  let tooDeep = false;

  function visit(value: unknown): void {
    if (typeof value === "string") {
      bytes += 2 + (value.length > maxBytes ? value.length : utf8Length(value));
      if (!isCleanText(value)) unclean.push({ path: [...path], text: value });
    } else if (typeof value !== "object" || value === null) {
      bytes += String(value).length;
    } else if (path.length >= MAX_DEPTH) {
      tooDeep = true;
    } else {
      bytes += 1;
      const entries = Array.isArray(value) ? value.entries() : Object.entries(value);
      for (const [key, inner] of entries) {
        if (bytes > maxBytes) return;
        bytes += 1;
        if (typeof key === "string") visit(key);
        path.push(key);
        visit(inner);
        path.pop();
      }
    }
  }

  visit(json);
  return { bytes, tooDeep, unclean };
}

function utf8Length(text: string): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    length += unit < 0x80 ? 1 : unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 2 : 3;
  }
  return length;
}

/** Makes text safe to store and show, with a visible sign for each character that is not. */
export function cleaned(text: string): string {
  return text.replaceAll("\0", "␀").replace(/\p{Surrogate}/gu, "\uFFFD");
}

export function uncleanCharacter(text: string): string {
  return text.includes("\0") ? "a NUL character" : "half of a Unicode character";
}
