import { withPositions } from "../../../../drawing/placement";
import { withUsedSymbols } from "../../../../drawing/transition-edits";
import { OUTPUT_FORMATS, WriteError } from "../../../../formats/output-formats";
import { saveFile } from "../../../primitives/save-file";
import type { ExportFormat, SortFiles } from "../editor-sort";
import type { Editor } from "../use-editor";

/** Sharp enough to print, yet within the largest canvas that phones allow. */
const PNG_SCALE = 3;
const MOST_PIXELS_A_SIDE = 4000;

async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, MOST_PIXELS_A_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(
    Math.ceil(image.width * scale),
    Math.ceil(image.height * scale),
  );
  const context = canvas.getContext("2d");
  if (!context) throw new WriteError("This browser cannot make a PNG. Export SVG instead.");
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

async function toFile(format: ExportFormat, editor: Editor, files: SortFiles): Promise<File> {
  const { sort, notation } = editor;
  const machine = withUsedSymbols(withPositions(editor.machine, sort), sort);
  const text = await files.write(machine, format === "png" ? "svg" : format, notation);
  if (format === "png")
    return new File([await toPng(text)], "automaton.png", { type: "image/png" });
  const { extension, mediaType } = OUTPUT_FORMATS[format];
  return new File([text], `automaton.${extension}`, { type: mediaType });
}

/** Downloads the drawing just as it is shown. */
export async function exportMachine(
  format: ExportFormat,
  editor: Editor,
  files: SortFiles,
): Promise<void> {
  let file: File;
  try {
    file = await toFile(format, editor, files);
  } catch (error) {
    if (!(error instanceof WriteError)) throw error;
    return editor.notify({
      tone: "danger",
      title: "Could not export the drawing.",
      details: [error.message],
    });
  }
  saveFile(file);
  editor.say(`Exported ${file.name}.`);
}
