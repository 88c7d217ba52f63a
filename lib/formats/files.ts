import { LimitError } from "../automata/budget";
import { MEGABYTE, overSizeLimit } from "./limits";

const byName = new Intl.Collator("en", { numeric: true });

export function compareNames(left: string, right: string): number {
  return byName.compare(left, right);
}

/** Counts what really arrives, since a pipe has no size and an archive may lie about one. */
export async function readUpTo(
  chunks: AsyncIterable<Uint8Array>,
  megabytes: number,
  onChunk?: (bytes: number) => void,
): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    onChunk?.(chunk.length);
    const refusal = overSizeLimit(size, megabytes);
    if (refusal) throw new LimitError(refusal, megabytes * MEGABYTE);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

/** What systems and editors leave beside people's files. JFLAP may save a file as just `.jff`. */
export function isJunk(name: string): boolean {
  if (/^\.(?:\.?|jff|json|txt|ao)$/i.test(name)) return false;
  return /^(?:\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$|Icon\r$)/i.test(name);
}
