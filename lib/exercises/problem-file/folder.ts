import { readdir, readFile } from "node:fs/promises";
import { basename, join, relative, sep } from "node:path";
import { compareNames } from "../../formats/files";
import { readProblem, type Problem } from "./read";

export interface LibraryProblem extends Problem {
  /** The public name: the file's, without its number and extension. */
  readonly slug: string;
  /** Relative to the folder, with forward slashes. */
  readonly file: string;
}

/** The YAML files below a folder, in course order. Hidden files and folders are passed over. */
export async function problemFilesUnder(folder: string): Promise<string[]> {
  const entries = (await readdir(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => compareNames(a.name, b.name));
  const files: string[] = [];
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(...(await problemFilesUnder(path)));
    else if (/\.ya?ml$/i.test(entry.name)) files.push(path);
  }
  return files;
}

/** Reads a library of problems. It throws at a file that cannot be read, or a name used twice. */
export async function loadProblemFolder(folder: string): Promise<LibraryProblem[]> {
  const problems = new Map<string, LibraryProblem>();
  for (const path of await problemFilesUnder(folder)) {
    const file = relative(folder, path).replaceAll(sep, "/");
    const reading = readProblem(await readFile(path));
    if (!reading.ok) {
      throw new Error(reading.errors.map((e) => `${file}:${e.line}: ${e.message}`).join("\n"));
    }
    const slug = basename(path).replace(/^\d+-|\.ya?ml$/gi, "");
    const other = problems.get(slug);
    if (other) throw new Error(`${other.file} and ${file} have the same name, "${slug}".`);
    problems.set(slug, { ...reading.problem, slug, file });
  }
  return [...problems.values()];
}
