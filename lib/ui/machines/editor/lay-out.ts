import { keepLayout } from "../../../drawing/fragments";
import type { Drawing } from "../../../drawing/sort";
import type { Editor } from "./use-editor";

export async function layOut(editor: Editor): Promise<void> {
  let laidOut: Drawing;
  try {
    const { autoLayout } = await import("../../../drawing/auto-layout");
    laidOut = await autoLayout(editor.machine, editor.notation, editor.sort);
  } catch {
    return editor.notify({
      tone: "danger",
      title: "The layout could not be loaded. Check your connection.",
    });
  }
  // The drawing may have been edited during the download, and only positions are wanted from it.
  editor.overhaul((now, sort) => keepLayout(now, laidOut, sort), "Laid out the drawing.");
}
