import { LimitError } from "../../automata/budget";
import { membersOf, type Tally } from "../../formats/archive";
import { binaryKind } from "../../formats/binary";
import { MEGABYTE, MOST_ANSWER_MEGABYTES } from "../../formats/limits";
import { MOST_MEGABYTES, overSizeLimit } from "../../formats/limits";
import { readContent } from "../../formats/read";
import { decodeText } from "../../formats/text";
import { CommandError, EXIT } from "../exit";
import { filesAt, readBytes } from "../files";
import { isExpression } from "../operand";
import { attemptOf, loginInReceipt, loginsAmong, typedInReceipt } from "./blackboard";
import { GRADESCOPE_INDEX, Submitters } from "./gradescope";
import { authorOf, paperworkAmong, partsOf, type Author } from "./lms-names";

/** `file` is the path as given. For a file in an archive, it goes on inside the archive. */
export type HandIn = { readonly file: string; readonly author?: Author } & (
  { readonly content: Uint8Array | string } | { readonly error: unknown }
);

interface Entry {
  readonly file: string;
  read(): Promise<Buffer>;
}

/** What holds for all the files of one folder or archive. */
interface Batch {
  readonly operand: string;
  /** The names in the other operands, since a shell's `*` gives a folder's files one by one. */
  readonly names: readonly string[];
  /** Of the archive that they are in, if that is known for certain. */
  readonly author?: Author;
  readonly tally?: Tally;
  readonly depth: number;
}

/** A student's archive inside the LMS's, inside the one that a colleague made of that. */
const DEEPEST_ARCHIVE = 3;

/** Every hand-in, one at a time. One that cannot be opened comes with its error. */
export async function* handInsAt(
  operand: string,
  operands: readonly string[] = [],
): AsyncGenerator<HandIn> {
  if (isExpression(operand)) {
    yield { file: operand, content: operand };
    return;
  }
  const entries = (await filesAt(operand)).map(({ path, error }) => ({
    file: path,
    read: () => (error instanceof Error ? Promise.reject(error) : readBytes(path, MOST_MEGABYTES)),
  }));
  yield* handInsAmong(entries, { operand, names: namesIn(operands), depth: 0 });
}

function namesIn(operands: readonly string[]): string[] {
  return operands.filter(attemptOf).flatMap(partsOf);
}

async function* handInsAmong(entries: readonly Entry[], batch: Batch): AsyncGenerator<HandIn> {
  const { operand } = batch;
  const nameOf = ({ file }: Entry): string => partsOf(file).at(-1) ?? "";
  const names = [...batch.names, ...entries.flatMap(({ file }) => partsOf(file))];
  const receipts = new Map<Entry, string | undefined>();
  const stated: string[] = [];
  for (const entry of entries.filter((entry) => attemptOf(nameOf(entry))?.isReceipt)) {
    const receipt = await entry.read().then(decodeText, () => "");
    receipts.set(entry, typedInReceipt(receipt));
    stated.push(loginInReceipt(receipt) ?? "");
  }
  const loginOf = loginsAmong(names, stated);

  const submitters = new Submitters();
  const indexes = new Set<Entry>();
  for (const entry of batch.author ? [] : possibleIndexes(entries, operand)) {
    // One inside a submission is the student's own file.
    if (submitters.of(entry.file)) continue;
    indexes.add(entry);
    try {
      submitters.add(entry.file, decodeText(await entry.read()));
    } catch (error) {
      yield { file: entry.file, error };
    }
  }

  const isPaperwork = paperworkAmong(entries.map(nameOrPath));
  for (const entry of entries.filter((entry) => !indexes.has(entry))) {
    const { file } = entry;
    const submitter = submitters.of(file);
    if (submitter && nameOf(entry) === "metadata.yml") continue;
    const author = batch.author ?? submitter ?? authorOf(file, { operand, loginOf });
    const isSpare = isPaperwork(nameOrPath(entry));
    const typed = receipts.get(entry);
    try {
      if (typed !== undefined) {
        const content = await typedText(typed);
        // Beside a file, the text box mostly holds a greeting.
        if (!isSpare || isAnswer(content)) yield { file, author, content };
      } else if (!isSpare) {
        const owner = batch.author ?? submitter ?? (loginOf(nameOf(entry)) ? author : undefined);
        yield* opened(entry, author, { ...batch, author: owner });
      }
    } catch (error) {
      yield { file, author, error };
    }
  }

  /** Without what the instructor typed, in which any name may stand. */
  function nameOrPath({ file }: Entry): string {
    const parts = partsOf(file);
    return parts.slice(Math.min(partsOf(operand).length, parts.length - 1)).join("/");
  }
}

/** Gradescope's, the least deep first. A file that an LMS names after a student is none. */
function possibleIndexes(entries: readonly Entry[], operand: string): Entry[] {
  return entries
    .filter(({ file }) => partsOf(file).at(-1) === GRADESCOPE_INDEX)
    .filter(({ file }) => !authorOf(file.slice(operand.length)))
    .sort((a, b) => partsOf(a.file).length - partsOf(b.file).length);
}

async function* opened(
  entry: Entry,
  author: Author | undefined,
  batch: Batch,
): AsyncGenerator<HandIn> {
  const { file } = entry;
  const { tally = { unpacked: 0 }, depth } = batch;
  const bytes = await entry.read();
  const members = await membersOf(bytes, tally);
  if (!members) {
    // A scan of any size is refused by its first bytes, but text takes 50 times its size to read.
    const refusal = overSizeLimit(bytes.length, MOST_ANSWER_MEGABYTES);
    if (refusal && !binaryKind(bytes)) {
      throw new LimitError(refusal, MOST_ANSWER_MEGABYTES * MEGABYTE);
    }
    const isTyped = author !== undefined && /\.html?$/i.test(file);
    yield { file, author, content: isTyped ? await typedText(decodeText(bytes)) : bytes };
    return;
  }
  if (members.length === 0) throw new CommandError("There are no files in this archive.");
  if (depth === DEEPEST_ARCHIVE) {
    const message = `Archives are nested deeper than the limit of ${DEEPEST_ARCHIVE}.`;
    throw new CommandError(message, EXIT.overLimit);
  }
  const inner = members.map((member) => ({ ...member, file: `${file}/${member.name}` }));
  yield* handInsAmong(inner, { ...batch, tally, depth: depth + 1 });
}

async function typedText(html: string): Promise<Buffer> {
  const { typedAnswer } = await import("./typed-answer");
  return Buffer.from(typedAnswer(html));
}

function isAnswer(content: Uint8Array): boolean {
  const reading = readContent(content);
  return reading.ok && ("machine" in reading || /[*∗+|∪\\]/.test(reading.regex));
}
