// An upload is never kept. Its pixels are drawn into a new file, so nothing else in it survives:
// no location, no script, and none of that inside a PDF's own pictures either.
import sharp, { type Sharp } from "sharp";
import { PICTURE_LIMITS, uploadTypeOf } from "../../../formats/pictures/picture-types";

export interface Drawn {
  readonly type: "image/jpeg" | "image/png";
  readonly width: number;
  readonly height: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export type Redrawn = { readonly pictures: Drawn[] } | { readonly refusal: string };

interface Size {
  readonly width: number;
  readonly height: number;
}

/** An A4 page at 225 dots an inch. It bounds the area, so that a long screenshot stays legible. */
const KEPT_PIXELS = 5_000_000;
const LONGEST_SIDE = 16_000;
const LARGEST_PNG = 400_000;

class Refusal extends Error {}

function scaleToFit({ width, height }: Size): number {
  return Math.min(
    Math.sqrt(KEPT_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
}

function requireFewPixels({ width, height }: Size): void {
  const [has, most] = [(width * height) / 1e6, PICTURE_LIMITS.megapixels];
  if (has <= most) return;
  throw new Refusal(`The picture has ${Math.ceil(has)} megapixels, and may have ${most}.`);
}

/** A drawing stays a PNG, which keeps its lines sharp, unless that would be large. */
async function encode(image: Sharp, size: Size, isDrawing = false): Promise<Drawn> {
  const scale = Math.min(1, scaleToFit(size));
  const side = (length: number): number => Math.max(1, Math.floor(length * scale));
  const fitted = image
    .resize(side(size.width), side(size.height), { fit: "fill" })
    .flatten({ background: "white" });
  const png = isDrawing && (await fitted.clone().png().toBuffer({ resolveWithObject: true }));
  const { data, info } =
    png && png.data.length <= LARGEST_PNG
      ? png
      : await fitted.jpeg({ quality: 80 }).toBuffer({ resolveWithObject: true });
  const type = info.format === "png" ? "image/png" : "image/jpeg";
  return { type, width: info.width, height: info.height, bytes: new Uint8Array(data) };
}

function encodeRgba(drawn: Size & { data: Uint8Array | Uint8ClampedArray }): Promise<Drawn> {
  const { width, height, data } = drawn;
  return encode(sharp(data, { raw: { width, height, channels: 4 } }), drawn);
}

async function fromImage(bytes: Uint8Array, isDrawing: boolean): Promise<Drawn> {
  // Phones write JPEGs with small faults, but one that is cut short has lost part of the answer.
  const image = sharp(bytes, { autoOrient: true, failOn: "error", limitInputPixels: false });
  const size = (await image.metadata()).autoOrient;
  requireFewPixels(size);
  return encode(image, size, isDrawing);
}

/** sharp is built without HEIC's codec. This decoder turns the photo upright by itself. */
async function fromHeic(buffer: Uint8Array): Promise<Drawn> {
  const photo = (await (await import("heic-decode")).default.all({ buffer }))[0]!;
  requireFewPixels(photo);
  return encodeRgba(await photo.decode());
}

/** With its annotations, which is where a tablet keeps handwriting. */
async function fromPdf(bytes: Uint8Array): Promise<Drawn[]> {
  const library = await (await import("@hyzyla/pdfium")).PDFiumLibrary.init();
  const document = await library.loadDocument(bytes).catch((error: unknown) => {
    if (!/password|security/i.test(String(error))) throw error;
    throw new Refusal("The PDF is protected by a password. Save a copy without one.");
  });
  const count = document.getPageCount();
  if (count === 0 || count > PICTURE_LIMITS.pages) {
    throw new Refusal(`The PDF has ${count} pages, and may have 1 to ${PICTURE_LIMITS.pages}.`);
  }
  const pages = [];
  for (const page of document.pages()) {
    const { originalWidth: width, originalHeight: height } = page.getOriginalSize();
    const scale = scaleToFit({ width, height });
    pages.push(await encodeRgba(await page.render({ scale, renderFormFields: true })));
  }
  return pages;
}

/** One picture for a photo, and one for each page of a PDF. */
export async function redraw(bytes: Uint8Array): Promise<Redrawn> {
  const type = uploadTypeOf(bytes);
  if (bytes.length === 0) return { refusal: "The file is empty." };
  if (!type)
    return { refusal: "This is not a PDF or a picture (JPEG, PNG, HEIC, WebP, AVIF or GIF)." };
  try {
    if (type === "pdf") return { pictures: await fromPdf(bytes) };
    if (type === "heic") return { pictures: [await fromHeic(bytes)] };
    return { pictures: [await fromImage(bytes, type === "png" || type === "gif")] };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    return { refusal: `This ${type.toUpperCase()} file is damaged or cut short. Save it again.` };
  }
}
