// The manual in docs/. It says nothing about this site or its people, and those who cannot sign in
// need it too, so anybody may read it.
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { readManualPage, type ManualPage, type ManualSection } from "../../formats/markdown/manual";
import { may } from "../../policy/permissions";
import type { Actor } from "../accounts/actor";
import { packageRoot } from "../base/package-root";
import { ServiceError } from "../base/service-error";
import { listCourses } from "../courses/list-courses";

let files: ReadonlyMap<string, string> | undefined;
const pages = new Map<string, ManualPage>();

/** A name from a request is only ever looked up among the files, and never made into a path. */
function fileNamed(name: string): string {
  const folder = path.join(packageRoot(), "docs");
  files ??= new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => /\.(md|png)$/.test(file))
      .map((file) => [file.replaceAll(path.sep, "/"), path.join(folder, file)]),
  );
  const file = files.get(name);
  if (!file) throw new ServiceError("not-found", "The manual has no such page or picture.");
  return file;
}

export async function getManualPage(name: string): Promise<ManualPage> {
  const page =
    pages.get(name) ?? readManualPage(name, await readFile(fileNamed(`${name}.md`), "utf8"));
  pages.set(name, page);
  return page;
}

export async function getManualPicture(name: string): Promise<Uint8Array<ArrayBuffer>> {
  return readFile(fileNamed(`images/${name}`));
}

/** The folders that were written for this reader. */
async function foldersFor(actor: Actor | null): Promise<string[]> {
  if (!actor) return ["students"];
  const isStaff = (await listCourses(actor)).some(({ role }) => may(role, "review"));
  if (actor.isAdministrator) return isStaff ? ["instructors", "operators"] : ["operators"];
  return [isStaff || actor.mayCreateCourses ? "instructors" : "students"];
}

/** The list of pages by reader, with the actor's own first. */
export async function manualContents(actor: Actor | null): Promise<ManualSection[]> {
  const [{ sections }, folders] = await Promise.all([getManualPage("README"), foldersFor(actor)]);
  const isOwn = ({ links }: ManualSection): boolean =>
    folders.some((folder) => links[0]?.url.startsWith(`${folder}/`));
  return [...sections.filter(isOwn), ...sections.filter((section) => !isOwn(section))];
}
