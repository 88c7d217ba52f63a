export const MEGABYTE = 1024 * 1024;

/** Of an upload, an archive of hand-ins, and a file inside an archive. */
export const MOST_MEGABYTES = 20;
/** Of a file that holds one answer. The largest of 581 public JFLAP files has 32 KB. */
export const MOST_ANSWER_MEGABYTES = 2;
export const MOST_UNPACKED_MEGABYTES = 100;

/** The refusal of a file of this many bytes, if it is too large. */
export function overSizeLimit(bytes: number, megabytes = MOST_MEGABYTES): string | undefined {
  if (bytes <= megabytes * MEGABYTE) return undefined;
  return `The file is over the limit of ${megabytes} MB.`;
}
