import { db } from "@/lib/server/base/db";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { enrol } from "@/tests/support/course";
import { pileOf } from "@/tests/support/marking";
import { pdfOf, pdfStream, phonePhoto } from "@/tests/support/pictures";
import { showPanel } from "./support/answers";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const heading = (page) => page.getByRole("heading", { level: 1 });
const queueOf = ({ courseId }) => `/courses/${courseId}/submissions?show=to-mark`;

async function showsAnswerOf(page, name) {
  await expect(heading(page)).toHaveText(`${name}: Complements`);
  await interactive(page);
}

test("two TAs mark at once, and a changed comment changes the marks of both", async ({
  browser,
}) => {
  const pile = await pileOf(["Ada", "Bo", "Cy", "Di"]);
  const tas = [await enrol(pile.courseId, "ta"), await enrol(pile.courseId, "ta")];
  const pages = [await browser.newPage(), await browser.newPage()];
  for (const [index, page] of pages.entries()) {
    await db().account.update({ where: { id: tas[index].id }, data: { name: `TA ${index + 1}` } });
    await signIn(page, tas[index]);
    await open(page, queueOf(pile));
  }
  await Promise.all(pages.map((page) => page.getByRole("link", { name: /Mark 4/ }).click()));
  for (const page of pages) await expect(heading(page)).toHaveText(/: Complements/);
  const swapped = (await heading(pages[0]).textContent()).startsWith("Bo");
  const [one, two] = swapped ? pages.toReversed() : pages;
  await showsAnswerOf(one, "Ada");
  await showsAnswerOf(two, "Bo");

  await press(one, "New saved comment");
  await one.getByLabel("Comment", { exact: true }).fill("No dead state");
  await one.getByLabel("Points", { exact: true }).fill("1");
  await expectAccessible(one);
  await press(one, "Save the comment");
  await expect(one.getByRole("dialog")).toBeHidden();
  await expect(one.getByRole("checkbox", { name: /No dead state/ })).toBeVisible();
  await one.keyboard.press("1");
  await expect(one.getByText("Mark: 3 of 4")).toBeVisible();
  const mayLeave = () => globalThis.dispatchEvent(new Event("beforeunload", { cancelable: true }));
  await expect.poll(() => one.evaluate(mayLeave)).toBe(false);
  await expectAccessible(one);
  await one.keyboard.press("Enter");
  await showsAnswerOf(one, "Cy");

  await open(two, one.url());
  await expect(two.getByText(/TA \d is marking this answer/)).toBeVisible();
  await two.getByRole("link", { name: "Take the next free answer" }).click();
  await showsAnswerOf(two, "Di");
  await expect(two.getByLabel("Out of 3")).toBeFocused();
  for (const key of ["2", "Escape", "1", "Enter"]) await two.keyboard.press(key);
  await showsAnswerOf(two, "Bo");

  await press(one, "Edit saved comment 1");
  await one.getByLabel("Points", { exact: true }).fill("2");
  await press(one, "Change it on every answer");
  await expect(one.getByRole("dialog")).toBeHidden();
  const scoreOf = async (index) => (await getSubmission(tas[0], pile.ids[index])).score;
  expect([await scoreOf(0), await scoreOf(3)]).toEqual([0.5, 0.25]);

  await signIn(one, pile.instructor);
  await open(one, queueOf(pile));
  await expect(one.getByRole("row", { name: /Complements/ })).toContainText("2 of 4");
  await expect(one.getByRole("row", { name: /^TA \d 1 (50|25)%/ })).toHaveCount(2);
  await expectAccessible(one);
  await one.getByRole("link", { name: "All submissions" }).click();
  await expect(heading(one)).toHaveText("Submissions");
  await one.getByLabel("Search").fill("ada");
  await expect(one.getByText("1 submission")).toBeVisible();
  await expectAccessible(one);

  await open(one, queueOf(pile));
  await press(one, "Hide names");
  await expect(one.getByText("Names are hidden")).toBeVisible();
  await open(two, `/courses/${pile.courseId}/submissions/${pile.ids[0]}`);
  await expect(heading(two)).toHaveText(/^Student \d{6}: Complements/);
  expect(await two.content()).not.toMatch(/\bAda\b/);

  await pile.preview({ "The DFA": 1, "Why it works": 3 });
  await open(one, `${pile.itemPath}/regrade`);
  await expect(one.getByText("2 would go to the marking queue")).toBeVisible();
  await one.getByLabel("“The DFA” is").selectOption("The construction");
  await press(one, "Update the preview");
  await expect(one.getByText("2 students would gain")).toBeVisible();
  await expectAccessible(one);
});

test("a student hands in a photo and a PDF from a phone, and a marker zooms and rotates", async ({
  browser,
  page,
}) => {
  const pile = await pileOf([]);
  const phone = await browser.newPage({ viewport: { width: 390, height: 800 } });
  await signIn(phone, pile.student);
  await open(phone, pile.itemPath);
  await showPanel(phone, "Answer");
  const font = "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Times-Roman>>>>>>";
  const text = pdfStream("BT /F 24 Tf 60 760 Td (Take a complete DFA for L.) Tj ET");
  const pdf = pdfOf([`/MediaBox[0 0 595 842]${font}/Contents 3 0 R`], [text]);
  await phone.locator("input[type=file]").setInputFiles([
    { name: "IMG_1.jpg", mimeType: "image/jpeg", buffer: await phonePhoto(800, 600) },
    { name: "page.jpg", mimeType: "image/jpeg", buffer: Buffer.from("<script>alert(1)</script>") },
    { name: "scan.pdf", mimeType: "application/pdf", buffer: Buffer.from(pdf) },
  ]);
  await expect(phone.getByRole("img", { name: "Page 2" })).toBeVisible({ timeout: 60_000 });
  await expect(phone.getByText("page.jpg: This is not a PDF or a picture")).toBeVisible();
  await press(phone, "Move page 2 earlier");
  await press(phone, "Rotate page 2");
  await expectAccessible(phone);
  await press(phone, "Submit");
  await expect.poll(() => db().submission.count({ where: { itemId: pile.itemId } })).toBe(1);
  const { id, answer } = await db().submission.findFirst({ where: { itemId: pile.itemId } });
  expect(answer.pages).toMatchObject([{ turns: 0 }, { width: 600, height: 800, turns: 1 }]);

  await signIn(page, pile.instructor);
  await open(page, `/courses/${pile.courseId}/submissions/${id}`);
  const picture = page.getByRole("img", { name: "Page 1" });
  await expect(picture).toHaveJSProperty("naturalWidth", answer.pages[0].width);
  await expectAccessible(page);
  const before = await picture.boundingBox();
  await press(page, "Zoom in");
  await press(page, "Rotate page 1");
  const after = await picture.boundingBox();
  expect(after.width / before.width).toBeCloseTo(1.5, 1);
  expect(after.width / after.height).toBeCloseTo(before.height / before.width, 1);
  const reply = await page.request.get(await picture.getAttribute("src"));
  expect(reply.headers()).toMatchObject({
    "content-type": "image/jpeg",
    "x-content-type-options": "nosniff",
    "content-security-policy": expect.stringMatching(/^sandbox; default-src 'none'/),
  });
});
