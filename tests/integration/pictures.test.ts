import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import sharp from "sharp";
import { expect, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { getPicture } from "@/lib/server/courses/pictures/pictures";
import { redraw } from "@/lib/server/courses/pictures/redraw";
import { exportSubmissions } from "@/lib/server/grades/exports/export-submissions";
import { erasePerson } from "@/lib/server/site/privacy/erase-person";
import { exportWithPictures } from "@/lib/server/site/privacy/export-with-pictures";
import {
  addAnswerPictures,
  deleteUnusedPictures,
} from "@/lib/server/work/exercise/answer-pictures";
import { saveDraft } from "@/lib/server/work/exercise/drafts";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse } from "@/tests/support/course";
import { pdfOf, pdfStream, phonePhoto, PLACE, plantPage, sheet } from "@/tests/support/pictures";
import { PROOF } from "@/tests/support/proof";

const latin1 = (text) => Buffer.from(text, "latin1");

/** Its quarters in reading order: r for red, and w for white. */
async function quarters({ bytes }) {
  const pixels = await sharp(bytes).resize(2, 2, { fit: "fill" }).removeAlpha().raw().toBuffer();
  return [0, 3, 6, 9].map((at) => (pixels[at] - pixels[at + 2] > 128 ? "r" : "w")).join("");
}

async function expectClean({ bytes }) {
  const { exif, xmp, iptc, orientation } = await sharp(bytes).metadata();
  expect([exif, xmp, iptc, orientation].filter(Boolean)).toEqual([]);
  expect(Buffer.from(bytes).includes(PLACE)).toBe(false);
}

async function whole(pieces) {
  const parts = [];
  for await (const piece of pieces) parts.push(piece);
  return Buffer.concat(parts);
}

test.each([
  ["JPEG", phonePhoto],
  ["HEIC", () => readFileSync("tests/fixtures/pictures/phone.heic")],
])("a phone's %s is turned upright, and loses its location", async (_, make) => {
  const photo = await make();
  expect(photo.includes(PLACE)).toBe(true);
  const [picture] = (await redraw(photo)).pictures;
  expect(picture.height).toBe(2 * picture.width);
  expect(await quarters(picture)).toBe("wrww");
  await expectClean(picture);
});

test("a PDF becomes its pages, with a tablet's ink and without its photo's location", async () => {
  const image = "/Subtype/Image/Width 80/Height 40/ColorSpace/DeviceRGB/BitsPerComponent 8";
  const box = "/MediaBox[0 0 2000 100]";
  const pdf = pdfOf(
    [
      `${box}/Resources<</XObject<</I 3 0 R>>>>/Contents 4 0 R`,
      `${box}/Annots[<</Subtype/Ink/Rect[0 0 2000 100]/C[1 0 0]/BS<</W 50>>/InkList[[0 25 2000 25]]>>]`,
    ],
    [
      pdfStream((await phonePhoto()).toString("latin1"), `${image}/Filter/DCTDecode`),
      pdfStream("2000 0 0 100 0 0 cm /I Do"),
    ],
  );
  const { pictures } = await redraw(latin1(pdf));
  expect(await Promise.all(pictures.map(quarters))).toEqual(["rwww", "wwrr"]);
  for (const picture of pictures) await expectClean(picture);
});

test("a large photo is shrunk, and a drawing stays a PNG without what was appended to it", async () => {
  const [large] = (await redraw(await phonePhoto(4000, 3000))).pictures;
  expect(large).toMatchObject({ type: "image/jpeg", width: 1936, height: 2581 });
  const png = Buffer.concat([await sheet().png().toBuffer(), latin1(`<script>${PLACE}</script>`)]);
  const [drawing] = (await redraw(png)).pictures;
  expect(drawing).toMatchObject({ type: "image/png", width: 80, height: 40 });
  await expectClean(drawing);
});

test("what cannot be taken is refused by its cause", async () => {
  const photo = await sheet(800, 800).jpeg().toBuffer();
  const vast = Buffer.from(photo);
  vast.writeUInt32BE(0x2710_2710, vast.indexOf(Buffer.from([0xff, 0xc0])) + 5);
  for (const [bytes, cause] of [
    [latin1(""), "is empty"],
    [latin1("<html><script>alert(1)</script>"), "not a PDF or a picture"],
    [latin1('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'), "not a PDF or a"],
    [photo.subarray(0, photo.length / 2), "JPEG file is damaged or cut short"],
    [latin1("%PDF-1.7 and no more"), "PDF file is damaged"],
    [vast, "has 100 megapixels, and may have 65"],
    [latin1(pdfOf(Array(21).fill("/MediaBox[0 0 9 9]"))), "has 21 pages"],
  ]) {
    expect((await redraw(bytes)).refusal).toContain(cause);
  }
});

test("a page is the student's own until handed in, and is then exported and erased with them", async () => {
  const { student, instructor, courseId, itemId } = await newCourse({ problem: PROOF });
  const classmate = await enrol(courseId);
  const tooLarge = Array(21).fill(Buffer.alloc(1024 * 1024));
  await expect(addAnswerPictures(student, itemId, tooLarge)).rejects.toThrow("at most 20 MB");
  const photo = await phonePhoto();
  const [page] = await addAnswerPictures(student, itemId, [
    photo.subarray(0, 9),
    photo.subarray(9),
  ]);
  const bytes = Buffer.from((await getPicture(student, page.id)).bytes);
  await expect(getPicture(instructor, page.id)).rejects.toMatchObject({ code: "not-found" });

  const request = { answer: { text: "", pages: [{ ...page, turns: 0 }] }, receivedAt: new Date() };
  await expect(submit(classmate, itemId, request)).rejects.toMatchObject({
    details: { problems: [{ code: "missing-page" }] },
  });
  expect((await submit(student, itemId, request)).report.awaitsStaff).toBe(true);
  expect((await getPicture(instructor, page.id)).type).toBe("image/jpeg");
  await expect(getPicture(classmate, page.id)).rejects.toMatchObject({ code: "not-found" });

  const zip = unzipSync(await whole((await exportSubmissions(instructor, courseId)).pieces));
  const packed =
    zip["01-homework/01-complements/sample-student_attempt-1_page-1.jpg"] ??
    zip["01-homework/01-complements/sample-student-2_attempt-1_page-1.jpg"];
  expect(bytes.equals(packed)).toBe(true);
  const { pictures } = JSON.parse(await whole(await exportWithPictures(null, student.id)));
  expect(pictures).toEqual({ [page.id]: `data:image/jpeg;base64,${bytes.toString("base64")}` });
  await erasePerson(null, student.id);
  expect(await db().picture.count({ where: { courseId } })).toBe(0);
});

test("only old pages that no answer and no draft shows are cleared away", async () => {
  const { student, courseId, itemId } = await newCourse({ problem: PROOF });
  const plant = (createdAt) =>
    plantPage({ courseId, itemId, memberId: student.memberId, createdAt });
  const old = new Date("2020-01-01");
  const [sent, drafted, fresh] = [await plant(old), await plant(old), await plant()];
  await plant(old);
  await submit(student, itemId, { answer: { text: "", pages: [sent] }, receivedAt: new Date() });
  const lineage = [{ writer: "tab", sequence: 1 }];
  await saveDraft(student, itemId, { answer: { text: "", pages: [drafted] }, lineage });
  await deleteUnusedPictures();
  const left = await db().picture.findMany({ where: { courseId } });
  expect(left.map(({ id }) => id).sort()).toEqual([sent.id, drafted.id, fresh.id].sort());
});
