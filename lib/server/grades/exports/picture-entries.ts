import type { AnswerPicture } from "../../../exercises/contract";
import { Packed, type ZipEntry } from "../../../formats/zip-writer";
import { pictureFile } from "../../courses/pictures/pictures";

/** The pages of one answer, beside its file. Each is a batch of its own, to keep memory level. */
export async function* pictureEntries(
  { path, modifiedAt }: ZipEntry,
  pictures: readonly AnswerPicture[],
): AsyncGenerator<ZipEntry[]> {
  for (const [index, { id }] of pictures.entries()) {
    const file = await pictureFile(id);
    if (!file) continue;
    const ending = `_page-${index + 1}.${file.type === "image/png" ? "png" : "jpg"}`;
    const content = new Packed().add(Buffer.from(file.bytes));
    yield [{ path: path.replace(/\.\w+$/, ending), content, modifiedAt }];
  }
}
