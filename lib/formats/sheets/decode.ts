import { decodeText, encodingOf, tidyText } from "../text";

/** One stray byte in UTF-8 must not garble every other name, as reading it as Windows-1252 would. */
export function decodeSheet(bytes: Uint8Array): { text: string; encoding: string; bom: boolean } {
  const saved = encodingOf(bytes);
  if (saved.encoding === "windows-1252") {
    const text = new TextDecoder().decode(bytes);
    let balance = 0;
    for (const [sign] of text.matchAll(/\P{ASCII}/gu)) balance += sign === "\uFFFD" ? -1 : 1;
    if (balance > 0) return { text: tidyText(text), encoding: "utf-8", bom: false };
  }
  return { text: decodeText(bytes), ...saved };
}
