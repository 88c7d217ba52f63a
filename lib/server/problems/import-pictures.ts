import { LimitError } from "../../automata/budget";
import { ArchiveError, type Member } from "../../formats/archive";
import { PICTURE_FOLDER } from "../../formats/markdown/picture-names";
import { isServiceError } from "../base/service-error";
import { importPicture, missingPictures } from "../courses/pictures/text-pictures";

/** Stores the statement's pictures from its archive, and tells of each that cannot be shown. */
export async function importPictures(
  courseId: string,
  statement: string,
  archive: readonly Member[],
): Promise<{ message: string }[]> {
  const warnings = [];
  for (const name of await missingPictures(courseId, statement)) {
    const path = PICTURE_FOLDER + name;
    const file = archive.find((member) => `/${member.name}`.endsWith(`/${path}`));
    const lead = `The picture ${path} cannot be shown.`;
    try {
      if (file) await importPicture(courseId, name, await file.read());
      else warnings.push({ message: `${lead} Import the whole ZIP that has it, or add it again.` });
    } catch (error) {
      if (!(isServiceError(error) || error instanceof ArchiveError || error instanceof LimitError))
        throw error;
      warnings.push({ message: `${lead} ${error.message}` });
    }
  }
  return warnings;
}
