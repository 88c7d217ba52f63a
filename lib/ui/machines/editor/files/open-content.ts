import { autoLayout } from "../../../../drawing/auto-layout";
import type { Drawing } from "../../../../drawing/sort";
import { MOST_ANSWER_MEGABYTES, overSizeLimit } from "../../../../formats/limits";
import { counted } from "../../../../text/wording";
import type { SortFiles } from "../editor-sort";
import type { Editor } from "../use-editor";
import { adopt } from "./adopt";

/** If Graphviz cannot be fetched, the states are placed the plain way when they are drawn. */
async function laidOut(machine: Drawing, { notation, sort }: Editor): Promise<Drawing> {
  return machine.layout?.states.length
    ? machine
    : autoLayout(machine, notation, sort).catch(() => machine);
}

/** Replaces the drawing with a file or pasted text, in one undo step. A bad one changes nothing. */
export async function openContent(
  source: File | string,
  editor: Editor,
  files: SortFiles,
): Promise<void> {
  const name = typeof source === "string" ? "the pasted text" : source.name;
  const refuse = (details: string[]): void =>
    editor.notify({
      tone: "danger",
      title: `Could not open ${name}. Your drawing is unchanged.`,
      details,
    });

  const size = typeof source === "string" ? source.length : source.size;
  const tooLarge = overSizeLimit(size, MOST_ANSWER_MEGABYTES);
  if (tooLarge) return refuse([tooLarge]);
  const content =
    typeof source === "string"
      ? source
      : await source.arrayBuffer().then(
          (bytes) => new Uint8Array(bytes),
          () => undefined,
        );
  if (content === undefined) return refuse(["It could not be read. Is it a folder?"]);
  const outcome = files.read(content, editor);
  if ("errors" in outcome) return refuse(outcome.errors);
  const adopted = adopt(outcome.machine, editor);
  if ("error" in adopted) return refuse([adopted.error]);

  const machine = await laidOut(adopted.machine, editor);
  editor.overhaul(() => machine, "");
  const undo = editor.machine.states.length > 0 ? " Undo brings back your drawing." : "";
  editor.notify({
    tone: outcome.warnings.length > 0 ? "warning" : "success",
    title: `Opened ${name}: ${counted(adopted.machine.states.length, "state")}.${undo}`,
    details: outcome.warnings,
  });
}
