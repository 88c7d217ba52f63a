import { membersOf, type Tally } from "../../formats/archive";
import { MOST_MEGABYTES } from "../../formats/limits";
import { CommandError, EXIT } from "../exit";
import { filesAt, readBytes } from "../files";
import { isExpression } from "../operand";
import { paperworkAmong } from "./lms-names";

/** `file` is the path as given. For a file in an archive, it goes on inside the archive. */
export type HandIn = { readonly file: string } & (
  { readonly content: Uint8Array | string } | { readonly error: unknown }
);

/** A student's archive inside the LMS's, inside the one that a colleague made of that. */
const DEEPEST_ARCHIVE = 3;

/** Every hand-in, one at a time. One that cannot be opened comes with its error. */
export async function* handInsAt(operand: string): AsyncGenerator<HandIn> {
  if (isExpression(operand)) {
    yield { file: operand, content: operand };
    return;
  }
  const listed = await filesAt(operand);
  const isPaperwork = paperworkAmong(listed.map(({ path }) => path));
  for (const { path, error } of listed) {
    if (error !== undefined) yield { file: path, error };
    else if (!isPaperwork(path)) {
      yield* opened(path, () => readBytes(path, MOST_MEGABYTES), { unpacked: 0 }, 0);
    }
  }
}

async function* opened(
  file: string,
  read: () => Promise<Buffer>,
  tally: Tally,
  depth: number,
): AsyncGenerator<HandIn> {
  try {
    const content = await read();
    const members = await membersOf(content, tally);
    if (!members) {
      yield { file, content };
      return;
    }
    if (members.length === 0) throw new CommandError("There are no files in this archive.");
    if (depth === DEEPEST_ARCHIVE) {
      const message = `Archives are nested deeper than the limit of ${DEEPEST_ARCHIVE}.`;
      throw new CommandError(message, EXIT.overLimit);
    }
    const isPaperwork = paperworkAmong(members.map(({ name }) => name));
    for (const member of members.filter(({ name }) => !isPaperwork(name))) {
      yield* opened(`${file}/${member.name}`, () => member.read(), tally, depth + 1);
    }
  } catch (error) {
    yield { file, error };
  }
}
