/** Windows-1252 from 0x80 to 0x9F. Node 20's TextDecoder reads these as Latin-1 controls. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Text as editors and spreadsheets save it, with no byte-order mark and `\n` for line ends. */
export function decodeText(bytes: Uint8Array): string {
  return decodeWithDoubt(bytes).text;
}

/** `guessed`: nothing told the encoding, so Windows-1252 was taken where others would fit too. */
export function decodeWithDoubt(bytes: Uint8Array): { text: string; guessed: boolean } {
  const certain = decodeUnicode(bytes) ?? decodeAsDeclared(bytes);
  return { text: tidyText(certain ?? decodeWestern(bytes)), guessed: certain === undefined };
}

/** The encoding that `decodeText` takes for a file that is not XML. */
export function encodingOf(bytes: Uint8Array): { encoding: string; bom: boolean } {
  const marked = markedUtf32(bytes) ?? markedEncoding(bytes);
  if (marked) return { encoding: marked, bom: true };
  const encoding = unmarkedUtf16(bytes) ?? (decodeUtf8(bytes) ? "utf-8" : "windows-1252");
  return { encoding, bom: false };
}

export function tidyText(text: string): string {
  let end = text.length;
  // DOS ends a file with Ctrl-Z, and some transfers pad it with NULs.
  while (text[end - 1] === "\x1a" || text[end - 1] === "\0") end--;
  return text
    .slice(0, end)
    .replace(/^\uFEFF+/, "")
    .replace(/\r\r\n|\r\n?/g, "\n");
}

export function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const wide = markedUtf32(bytes);
  if (wide) return decodeUtf32(bytes, wide === "utf-32le");
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  return marked ? new TextDecoder(marked).decode(bytes) : decodeUtf8(bytes);
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function markedUtf32(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0])) return "utf-32le";
  return startsWith(bytes, [0, 0, 0xfe, 0xff]) ? "utf-32be" : undefined;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  return startsWith(bytes, [0xef, 0xbb, 0xbf]) ? "utf-8" : undefined;
}

/** Every format here is largely ASCII, so in UTF-16 many bytes on one side are zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = (side: number): number =>
    sample.filter((byte, at) => at % 2 === side && byte === 0 && sample[at ^ 1] !== 0).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 6 <= sample.length) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    text += point > 0x10ffff ? "\uFFFD" : String.fromCodePoint(point);
  }
  return text;
}

function decodeWestern(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

/** Gives back the very bytes that were read as Windows-1252, whatever code page they were in. */
export function encodeWestern(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => {
    const at = WINDOWS_1252.indexOf(character);
    return at < 0 ? character.charCodeAt(0) : 0x80 + at;
  });
}

function decodeAsDeclared(bytes: Uint8Array): string | undefined {
  const opening = decodeWestern(bytes.subarray(0, 200));
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(opening)?.[1];
  // An editor that saves in another encoding leaves the declaration of UTF-8 as it was.
  if (declared === undefined || /^utf/i.test(declared)) return undefined;
  try {
    const decoder = new TextDecoder(declared);
    return decoder.encoding === "windows-1252" ? decodeWestern(bytes) : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Turns offsets into line numbers, by binary search over the line ends. */
export function lineFinder(text: string): (offset: number) => number {
  const ends = Array.from(text.matchAll(/\n/g), (match) => match.index);
  return (offset) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}
