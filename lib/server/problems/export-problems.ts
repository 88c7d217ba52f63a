import { strToU8, zipSync, type Zippable } from "fflate";
import type { Problem } from "../../exercises/problem-file/problem";
import { asciiSlug } from "../../formats/file-name";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { inThread } from "../base/threads";
import { ServiceError } from "../base/service-error";
import { problemAt, type Source } from "./problem-at";
import { PICTURE_FOLDER, picturesIn } from "../../formats/markdown/picture-names";
import { textPicture } from "../courses/pictures/text-pictures";

export interface ProblemFile {
  /** Plain ASCII, so it is safe in a header. */
  readonly name: string;
  readonly type: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

async function fileOf(source: Source): Promise<Uint8Array<ArrayBuffer>> {
  const { title, statement, kind, spec } = source;
  const labels = {
    topic: source.topic ?? undefined,
    difficulty: source.difficulty ?? undefined,
    copyOf: source.librarySlug ?? undefined,
  };
  const problem = { title, statement, kind, spec, ...labels } as Problem;
  return strToU8(await inThread("slow", "writeProblem", problem));
}

/** A YAML file, or a ZIP if there are more, or pictures. With no addresses, all the course's own. */
export async function exportProblems(
  actor: Actor,
  courseId: string,
  addresses: readonly string[],
): Promise<ProblemFile> {
  await placeIn(actor, courseId, "review");
  const all = { where: { courseId }, orderBy: { createdAt: "asc" } } as const;
  const wanted =
    addresses.length > 0
      ? [...new Set(addresses)]
      : (await db().problem.findMany(all)).map(({ id }) => id);
  if (wanted.length === 0) throw new ServiceError("not-found", "The course has no problems yet.");

  const files: Zippable = {};
  for (const [index, address] of wanted.entries()) {
    const source = await problemAt(db(), courseId, address);
    const name = `${asciiSlug(source.title) ?? "problem"}.yaml`;
    const bytes = await fileOf(source);
    const pictures = picturesIn(source.statement);
    if (addresses.length === 1 && pictures.length === 0)
      return { name, type: "application/yaml; charset=utf-8", bytes };
    for (const picture of pictures) {
      const file = await textPicture(courseId, picture);
      if (file) files[PICTURE_FOLDER + picture] = [file.bytes, { level: 0 }];
    }
    files[`${String(index + 1).padStart(3, "0")}-${name}`] = bytes;
  }
  return { name: "problems.zip", type: "application/zip", bytes: zipSync(files) };
}
