import { startsWith } from "./text";

const SIGNATURES: readonly (readonly [signature: string, kind: string, offset?: number])[] = [
  ["%PDF-", "a PDF"],
  ["\x89PNG", "an image"],
  ["\xff\xd8\xff", "an image"],
  ["GIF87a", "an image"],
  ["GIF89a", "an image"],
  ["II*\0", "an image"],
  ["MM\0*", "an image"],
  ["WEBPVP8", "an image", 8],
  ["ftypheic", "an image", 4],
  ["PK\x03\x04", "a ZIP archive or an Office document"],
  ["PK\x05\x06", "a ZIP archive or an Office document"],
  ["\xd0\xcf\x11\xe0", "an Office document"],
  ["{\\rtf", "a rich-text document"],
  ["\x1f\x8b", "a gzip archive"],
  ["Rar!\x1a", "a RAR archive"],
  ["7z\xbc\xaf", "a 7-Zip archive"],
  ["\xac\xed\0\x05", "a file of JFLAP 3 or another Java program"],
];

/** What a file is, as in "This is a PDF", if its first bytes show that it is not plain text. */
export function binaryKind(bytes: Uint8Array): string | undefined {
  return SIGNATURES.find(([signature, , offset]) =>
    startsWith(
      bytes.subarray(offset),
      Array.from(signature, (character) => character.charCodeAt(0)),
    ),
  )?.[1];
}
