import { ClipboardPaste, Download, Eraser, FolderOpen } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { removeStates } from "../../../../drawing/state-edits";
import { OUTPUT_FORMATS } from "../../../../formats/output-formats";
import { Menu } from "../../../primitives/menu";
import styles from "../machine-editor.module.css";
import { useEditor } from "../use-editor";
import { download, open } from "./on-demand";

export function FileMenu(): ReactNode {
  const editor = useEditor();
  const picker = useRef<HTMLInputElement>(null);
  const empty = editor.machine.states.length === 0;

  const paste = async (): Promise<void> => {
    try {
      open(await navigator.clipboard.readText(), editor);
    } catch {
      editor.notify({
        tone: "warning",
        title: "The browser keeps the clipboard to itself. Paste into the Text view instead.",
      });
    }
  };
  const clear = (): void =>
    editor.overhaul((now, sort) => removeStates(now, now.states, sort), "Cleared the drawing.");

  return (
    <>
      <Menu
        label="File"
        variant="quiet"
        size="small"
        groups={[
          {
            title: "Replace the drawing",
            entries: [
              {
                label: "Open a file…",
                icon: <FolderOpen />,
                onAction: () => picker.current?.click(),
              },
              { label: "Paste a machine", icon: <ClipboardPaste />, onAction: () => void paste() },
              { label: "Clear", icon: <Eraser />, disabled: empty, onAction: clear },
            ],
          },
          {
            title: "Export",
            entries: editor.sort.exports.map((format) => ({
              label: format === "png" ? "PNG" : OUTPUT_FORMATS[format].label,
              icon: <Download />,
              disabled: empty,
              onAction: () => download(format, editor),
            })),
          },
        ]}
      >
        <FolderOpen /> <span className={styles.wideOnly}>File</span>
      </Menu>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) open(file, editor);
          // So that choosing the same file again is a change too.
          target.value = "";
        }}
      />
    </>
  );
}
