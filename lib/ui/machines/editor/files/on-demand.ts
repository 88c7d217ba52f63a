import type { ExportFormat } from "../editor-sort";
import type { Editor } from "../use-editor";

/** The readers and writers are fetched at first use, which fails when the network is down. */
function failure(editor: Editor, title: string): (error: unknown) => void {
  return (error) => {
    const cause = navigator.onLine && error instanceof Error ? error.message : "You are offline.";
    editor.notify({ tone: "danger", title, details: [cause] });
  };
}

export function open(source: File | string, editor: Editor): void {
  Promise.all([import("./open-content"), editor.sort.loadFiles()])
    .then(([{ openContent }, files]) => openContent(source, editor, files))
    .catch(failure(editor, "Could not open that. Your drawing is unchanged."));
}

export function download(format: ExportFormat, editor: Editor): void {
  Promise.all([import("./export-machine"), editor.sort.loadFiles()])
    .then(([{ exportMachine }, files]) => exportMachine(format, editor, files))
    .catch(failure(editor, "Could not export the drawing."));
}
