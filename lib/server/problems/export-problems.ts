import { strToU8, zipSync } from "fflate";
import type { Problem } from "../../exercises/problem-file/problem";
import { asciiSlug } from "../../formats/file-name";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { inThread } from "../base/threads";
import { ServiceError } from "../base/service-error";
import { problemAt, type Source } from "./problem-at";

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

/** One problem is a YAML file, and more are a ZIP. With no addresses, all of the course's own. */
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

  const files: Record<string, Uint8Array> = {};
  for (const [index, address] of wanted.entries()) {
    const source = await problemAt(db(), courseId, address);
    const name = `${asciiSlug(source.title) ?? "problem"}.yaml`;
    const bytes = await fileOf(source);
    if (addresses.length === 1) return { name, type: "application/yaml; charset=utf-8", bytes };
    files[`${String(index + 1).padStart(3, "0")}-${name}`] = bytes;
  }
  return { name: "problems.zip", type: "application/zip", bytes: zipSync(files) };
}
