import { LimitError } from "../../automata/budget";
import { ArchiveError, membersOf, type Member } from "../../formats/archive";
import { ServiceError } from "../base/service-error";

const MOST_FILES = 1000;

export type Upload = {
  readonly file: string;
  /** All the files of its archive, among which its pictures are. */
  readonly beside: readonly Member[];
} & ({ readonly bytes: Uint8Array } | { readonly fault: string });

function faultOf(error: unknown): string {
  if (error instanceof ArchiveError || error instanceof LimitError) return error.message;
  throw error;
}

function problemFilesAmong(members: readonly Member[]): Member[] {
  const files = members.filter(({ name }) => /\.ya?ml$/i.test(name));
  if (files.length === 0) {
    throw new ServiceError("invalid", "There is no .yaml file in this archive.");
  }
  if (files.length > MOST_FILES) {
    throw new ServiceError("too-large", "An archive may hold at most 1,000 problem files.");
  }
  return files;
}

/** The file itself, or each YAML file in it if it is a ZIP, one at a time. */
export async function* filesIn(file: string, bytes: Buffer): AsyncGenerator<Upload> {
  const members = await membersOf(bytes, { unpacked: 0 }).catch((error: unknown) => {
    throw new ServiceError(error instanceof LimitError ? "too-large" : "invalid", faultOf(error));
  });
  if (!members) {
    yield { file, bytes, beside: [] };
    return;
  }
  for (const member of problemFilesAmong(members)) {
    const content = await member.read().then(
      (unpacked) => ({ bytes: unpacked }),
      (error: unknown) => ({ fault: faultOf(error) }),
    );
    yield { file: `${file}/${member.name}`, beside: members, ...content };
  }
}
