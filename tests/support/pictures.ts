import sharp from "sharp";
import { db } from "@/lib/server/base/db";

export const PLACE = "51 degrees north";

/** White, with a red top left quarter, so that a test can tell which way up it is. */
export function sheet(width = 80, height = 40) {
  const plain = (w, h, background) => ({
    create: { width: w, height: h, channels: 3, background },
  });
  const corner = { input: plain(width / 2, height / 2, "red"), left: 0, top: 0 };
  return sharp(plain(width, height, "white")).composite([corner]);
}

/** As a phone stores it: on its side, with the way up and the place in its EXIF. */
export function phonePhoto(width, height) {
  return sheet(width, height)
    .withExif({ IFD0: { ImageDescription: PLACE }, IFD3: { GPSLatitude: "51/1 30/1 3230/100" } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
}

/** Each page is the rest of a page's dictionary. Objects are numbered from 3. */
export function pdfOf(pages, objects = []) {
  const kids = pages.map((_, index) => `${3 + objects.length + index} 0 R`).join(" ");
  const all = [
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Kids[${kids}]/Count ${pages.length}>>`,
    ...objects,
    ...pages.map((page) => `<</Type/Page/Parent 2 0 R${page}>>`),
  ];
  const body = all.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join("");
  return `%PDF-1.4\n${body}trailer\n<</Root 1 0 R>>\n%%EOF\n`;
}

export const pdfStream = (data, fields = "") =>
  `<<${fields}/Length ${data.length}>>\nstream\n${data}\nendstream`;

export const TINY_PDF = pdfOf(["/MediaBox[0 0 4000 4]"]);

/** A stored page, for tests that are not about uploading. */
export async function plantPage(owner) {
  const size = { width: 80, height: 40 };
  const data = { ...owner, ...size, type: "image/png", bytes: await sheet().png().toBuffer() };
  return { id: (await db().picture.create({ data })).id, ...size, turns: 0 };
}
