import {
  useEffect,
  useEffectEvent,
  useState,
  type DOMAttributes,
  type DragEvent,
  type RefObject,
} from "react";
import type { Editor } from "../use-editor";
import { open } from "./on-demand";

/** XML or JSON, which the text view could never read as a table. */
const WHOLE_FILE = /^\s*(?:<[?!a-z]|\{\s*"[^"]*"\s*:)/i;

/** Opens what is dropped on the editor, or pasted while the focus is in it but not in a field. */
export function useFileDrop(
  editor: Editor,
  root: RefObject<HTMLElement | null>,
): { dropping: boolean; handlers: DOMAttributes<HTMLElement> } {
  const [dropping, setDropping] = useState(false);

  const onPaste = useEffectEvent((event: ClipboardEvent) => {
    const focused = document.activeElement;
    if (event.defaultPrevented || !event.clipboardData || !root.current?.contains(focused)) return;
    const text = event.clipboardData.getData("text/plain");
    // A spreadsheet puts a picture of its cells beside their text.
    const file = [...event.clipboardData.files].find(
      ({ type }) => !text || !type.startsWith("image/"),
    );
    const forField =
      focused instanceof HTMLTextAreaElement ||
      (focused instanceof HTMLInputElement && !text.trim().includes("\n"));
    if (!file && (text.trim() === "" || (forField && !WHOLE_FILE.test(text)))) return;
    event.preventDefault();
    open(file ?? text, editor);
  });
  useEffect(() => {
    const listener = (event: ClipboardEvent): void => onPaste(event);
    document.addEventListener("paste", listener);
    return () => document.removeEventListener("paste", listener);
  }, []);

  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes("Files");
  return {
    dropping,
    handlers: {
      onDragOver(event) {
        if (!holdsFiles(event)) return;
        event.preventDefault();
        setDropping(true);
      },
      onDragLeave: () => setDropping(false),
      onDrop(event) {
        if (!holdsFiles(event)) return;
        event.preventDefault();
        setDropping(false);
        const [file, second] = event.dataTransfer.files;
        if (second) editor.notify({ tone: "warning", title: "Drop one file at a time." });
        else if (file) open(file, editor);
      },
    },
  };
}
