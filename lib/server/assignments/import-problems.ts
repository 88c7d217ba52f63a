import { withoutLayouts } from "../../drawing/without-layouts";
import { machineDefects } from "../../automata/validate";
import type { LineError, Problem } from "../../exercises/problem-file/problem";
import type { Actor } from "../accounts/actor";
import { requireUnarchived } from "../base/archived";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { inThread } from "../base/threads";
import { builtInProblems } from "../problems/library";
import { storeProblem } from "../problems/store-problem";
import { twinOf } from "./add-problems";
import { asFields } from "../problems/open-work";
import { draftColumns, newProblemId, type DraftKey } from "../problems/problem-drafts";
import { filesIn } from "../problems/problem-uploads";
import { isDrawable as hasKnownStates } from "../../drawing/drawable";
import { machinesIn, mapMachines } from "../../exercises/language/machines-in";
import { kindNamed } from "../../exercises/registry";
import { lockProblems } from "../base/locks";
import { importPictures } from "../problems/import-pictures";
import type { Member } from "../../formats/archive";

type Remark = Partial<LineError> & { readonly message: string };

export interface Imported {
  readonly file: string;
  /** A problem that can be read but fails its checks is kept as a `draft`. */
  readonly status: "added" | "already-here" | "draft" | "refused";
  readonly problemId?: string;
  readonly title?: string;
  readonly errors: readonly Remark[];
  /** What its author should look at. They stop nothing. */
  readonly warnings?: readonly Remark[];
}

type Author = Omit<DraftKey, "problemId">;
type Outcome = Pick<Imported, "status" | "problemId">;

/** Of a problem as it was read, whatever its wording and the positions of its states. */
function essence({ kind, spec }: Problem): string {
  return withoutLayouts([kind, spec]);
}

/** An exported copy names its original. A file from the library itself is known by its spec. */
async function originalOf(problem: Problem): Promise<string | undefined> {
  const library = await builtInProblems();
  const alike = library.filter((builtIn) => essence(builtIn) === essence(problem));
  const named = library.find(({ slug }) => slug === problem.copyOf);
  return (named ?? alike.find(({ title }) => title === problem.title) ?? alike[0])?.slug;
}

async function add(by: Author, problem: Problem): Promise<Outcome> {
  const librarySlug = (await originalOf(problem)) ?? null;
  return db().$transaction(async (transaction) => {
    await lockProblems(transaction, by.courseId);
    const twin = await twinOf(transaction, by.courseId, librarySlug, problem);
    const { problemId } =
      twin ?? (await storeProblem(transaction, { ...by, librarySlug, problem }));
    return { status: twin ? "already-here" : "added", problemId };
  });
}

/** The editor holds a machine with no start, but not one that names a state which it lacks. */
function isDrawable({ kind, spec }: Problem): boolean {
  const { specSchema } = kindNamed(kind);
  const defects = machinesIn(specSchema, spec).flatMap((machine) => machineDefects(machine));
  const known: boolean[] = [];
  mapMachines(specSchema, spec, (machine, sort) => known.push(hasKnownStates(machine, sort)));
  return !known.includes(false) && defects.every(({ code }) => code === "no-start");
}

async function keepAsDraft(by: Author, problem: Problem): Promise<Outcome> {
  const fields = { ...(await asFields(problem)), copyOf: await originalOf(problem) };
  const draft = { ...by, ...draftColumns({ basedOn: 0, problem: fields }) };
  const lineage = [{ writer: "import", sequence: 1 }];
  const data = { ...draft, problemId: newProblemId(), lineage, savedAt: new Date() };
  const { problemId } =
    (await db().problemDraft.findFirst({ where: draft })) ??
    (await db().problemDraft.create({ data }));
  return { status: "draft", problemId };
}

async function importFile(
  by: Author,
  bytes: Uint8Array,
  beside: readonly Member[],
): Promise<Omit<Imported, "file">> {
  async function describe({ title, statement }: Problem, found: readonly Remark[] = []) {
    const warnings = [...found, ...(await importPictures(by.courseId, statement, beside))];
    return { title, ...(warnings.length > 0 && { warnings }) };
  }
  const checked = await inThread("slow", "checkImport", bytes);
  if (checked.ok) {
    const about = await describe(checked.problem, checked.warnings);
    return { ...(await add(by, checked.problem)), ...about, errors: [] };
  }
  const { errors } = checked;
  const read = await inThread("slow", "readProblem", bytes);
  if (!read.ok || !isDrawable(read.problem)) return { status: "refused", errors };
  return { ...(await keepAsDraft(by, read.problem)), ...(await describe(read.problem)), errors };
}

/** A problem file, or a ZIP of them. A bad file does not stop the rest, and none is added twice. */
export async function importProblems(
  actor: Actor,
  courseId: string,
  upload: { readonly name: string; readonly read: () => Promise<Buffer> },
): Promise<Imported[]> {
  requireUnarchived((await placeIn(actor, courseId, "manage")).course);
  const outcomes: Imported[] = [];
  for await (const { file, beside, ...content } of filesIn(upload.name, await upload.read())) {
    outcomes.push(
      "bytes" in content
        ? { file, ...(await importFile({ courseId, authorId: actor.id }, content.bytes, beside)) }
        : { file, status: "refused", errors: [{ message: content.fault }] },
    );
  }
  return outcomes;
}
