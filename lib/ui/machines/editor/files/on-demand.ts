import type { Editor } from "../use-editor";
import type { ExportFormat } from "./export-machine";

/** The readers and writers are fetched at first use, which fails when the network is down. */
function failure(editor: Editor, title: string): (error: unknown) => void {
  return (error) => {
    const cause = navigator.onLine && error instanceof Error ? error.message : "You are offline.";
    editor.notify({ tone: "danger", title, details: [cause] });
  };
}

export function open(source: File | string, editor: Editor): void {
  import("./open-content")
    .then(({ openContent }) => openContent(source, editor))
    .catch(failure(editor, "Could not open that. Your drawing is unchanged."));
}

export function download(format: ExportFormat, editor: Editor): void {
  import("./export-machine")
    .then(({ exportMachine }) => exportMachine(format, editor))
    .catch(failure(editor, "Could not export the drawing."));
}
