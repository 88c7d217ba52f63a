import { MEGABYTE } from "../limits";

export const PICTURE_LIMITS = { megabytes: 20, megapixels: 65, pages: 20 } as const;

/** The refusal of an upload of this many bytes, if it is too large. */
export function overPictureLimit(bytes: number): string | undefined {
  const { megabytes } = PICTURE_LIMITS;
  return bytes > megabytes * MEGABYTE ? `A file may have at most ${megabytes} MB.` : undefined;
}

/** For a file input. An iPhone turns its photos into JPEGs unless HEIC is named by its type. */
export const PICTURE_CHOICES = "image/jpeg,image/png,image/webp,application/pdf,.heic,.heif,.avif";

export type UploadType = "jpeg" | "png" | "webp" | "gif" | "avif" | "heic" | "pdf";

const SIGNATURES: readonly [UploadType, RegExp][] = [
  ["jpeg", /^\xff\xd8\xff/],
  ["png", /^\x89PNG\r\n/],
  ["webp", /^RIFF.{4}WEBP/s],
  ["gif", /^GIF8[79]a/],
  ["avif", /^.{4}ftyp(.{4}){0,6}avif/s],
  ["heic", /^.{4}ftyp(hei[cx]|hev[cx]|m(if|sf)1)/s],
  // Readers allow anything before it, in the first 1,024 bytes.
  ["pdf", /%PDF-\d/],
];

/** By the content alone. SVG is left out, since it can hold scripts and name other files. */
export function uploadTypeOf(bytes: Uint8Array): UploadType | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
}
