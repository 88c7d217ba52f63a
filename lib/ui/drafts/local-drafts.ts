import type { DraftVersion } from "../../policy/draft-lineage";

interface LocalDraft extends DraftVersion {
  readonly writer: string;
  readonly editedAt: number;
}

/** Work that the server does not have yet. Each tab has its own entry, so none overwrites another. */
export interface LocalDrafts {
  /** Newest first. */
  list(): LocalDraft[];
  /** False when the browser has no room, or stores nothing at all. */
  write(draft: LocalDraft): boolean;
  remove(writer: string): void;
}

function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** `scope` names the account and the exercise, so the next person at this computer sees nothing. */
export function localDrafts(storage: () => Storage, scope: string): LocalDrafts {
  const prefix = `statecraft.draft.1/${scope}/`;
  const read = (key: string): LocalDraft | undefined =>
    attempt(() => JSON.parse(storage().getItem(key) ?? "") as LocalDraft);
  return {
    list: () =>
      (attempt(() => Object.keys(storage())) ?? [])
        .filter((key) => key.startsWith(prefix))
        .flatMap((key) => read(key) ?? [])
        .filter((draft) => Array.isArray(draft.lineage))
        .sort((left, right) => right.editedAt - left.editedAt),
    write: (draft) =>
      attempt(() => {
        storage().setItem(prefix + draft.writer, JSON.stringify(draft));
        return true;
      }) ?? false,
    remove: (writer) => attempt(() => storage().removeItem(prefix + writer)),
  };
}
