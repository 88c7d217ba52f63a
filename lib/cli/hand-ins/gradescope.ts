import { parse } from "yaml";
import * as z from "zod";
import { CommandError } from "../exit";
import { partsOf, type Author } from "./lms-names";

export const GRADESCOPE_INDEX = "submission_metadata.yml";

const submitterSchema = z.object({ ":name": z.string(), ":sid": z.string().optional() });

/** An entry's name, and its list of submitters. The rest, such as test output, may be huge. */
const ENTRY = /^(\S.*):\n(?: .*\n|\n)*? {2}:submitters:\n((?: {2}[ -].*(?:\n|$))+)/gm;

/** Who handed in each folder or file of Gradescope's exports. An index speaks only for its folder. */
export class Submitters {
  private readonly byPath = new Map<string, Author>();

  add(indexPath: string, index: string): void {
    const folder = partsOf(indexPath).slice(0, -1);
    for (const [entry, author] of submittersIn(index))
      this.byPath.set([...folder, entry].join("/"), author);
  }

  of(path: string): Author | undefined {
    const parts = this.byPath.size > 0 ? partsOf(path) : [];
    return parts.map((_, at) => this.byPath.get(parts.slice(0, at + 1).join("/"))).find(Boolean);
  }
}

/** A group's names are joined by ";". */
function submittersIn(index: string): Map<string, Author> {
  const authors = new Map<string, Author>();
  for (const [, entry = "", list = ""] of index.matchAll(ENTRY)) {
    const people = readList(list);
    if (!people) continue;
    const student = people.map((person) => person[":name"]).join("; ");
    const ids = people.map((person) => person[":sid"] ?? "");
    const author = { student, ...(ids.some(Boolean) && { lmsId: ids.join("; ") }) };
    authors.set(entry.replace(/^["']|["']$/g, ""), author);
  }
  if (authors.size > 0) return authors;
  throw new CommandError("Gradescope's list of submitters cannot be read, so no file has a name.");
}

function readList(list: string): z.infer<typeof submitterSchema>[] | undefined {
  try {
    // Every value stays text, and so keeps its leading zeros.
    const value: unknown = parse(list, { schema: "failsafe", logLevel: "error" });
    return z.array(submitterSchema).min(1).parse(value);
  } catch {
    return undefined;
  }
}
