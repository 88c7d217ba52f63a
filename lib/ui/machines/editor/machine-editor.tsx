"use client";

import { CircleHelp, Redo2, Table2, Type, Undo2, Workflow } from "lucide-react";
import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Drawing } from "../../../drawing/sort";
import { Button } from "../../primitives/button";
import { TabBar, TabPanel } from "../../primitives/tabs";
import { useOnDemand } from "../../primitives/use-on-demand";
import { AlphabetLine } from "./alphabet-line";
import { DiagramView } from "./canvas/diagram-view";
import { DefectList } from "./defect-list";
import type { TextModule, ViewHandle } from "./editor-sort";
import { FileMenu } from "./files/file-menu";
import { useFileDrop } from "./files/use-file-drop";
import styles from "./machine-editor.module.css";
import { Notices, UnreadTextNotice } from "./notices";
import { EditorContext, useEditorState, type MachineEditorProps } from "./use-editor";

const VIEWS = [
  { id: "diagram", label: "Diagram", icon: <Workflow /> },
  { id: "table", label: "Table", icon: <Table2 /> },
  { id: "text", label: "Text", icon: <Type /> },
];

const noText = () => Promise.resolve(undefined);
const loadHelp = () => import("./help-dialog");

/** One drawing in the views that its sort has. Every edit calls `onChange` at once; a drag, when it ends. */
export function MachineEditor<D extends Drawing, L>(props: MachineEditorProps<D, L>): ReactNode {
  // Inside, only the sort looks into a drawing, and every edit gives back the type that it took.
  const editor = useEditorState(props as unknown as MachineEditorProps<Drawing>);
  const { TableView, loadText } = editor.sort;
  const tabs = VIEWS.filter(
    (tab) => tab.id === "diagram" || (tab.id === "table" ? TableView : loadText),
  );
  const [view, setView] = useState("diagram");
  const id = useId();
  // A draft that arrives with unread text opens where it was left.
  const [edition, setEdition] = useState<number>();
  if (edition !== editor.edition) {
    setEdition(editor.edition);
    if (editor.unreadText !== undefined && loadText) setView("text");
  }
  const [helping, setHelping] = useState(false);
  const root = useRef<HTMLElement>(null);
  const shown = useRef<ViewHandle>(null);
  const text = useOnDemand<TextModule | undefined>(loadText ?? noText, view === "text");
  const help = useOnDemand(loadHelp, helping);
  const drop = useFileDrop(editor, root);

  const onKeyDown = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (key === "?" && !(event.target as HTMLElement).matches("input, textarea")) setHelping(true);
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    // While typing is under way, the field's own undo is the finer one.
    if (editor.typing) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) editor.redo();
    else editor.undo();
  };

  return (
    <EditorContext value={editor}>
      <section
        ref={root}
        className={styles.editor}
        aria-label={props.label}
        data-fills
        onKeyDown={onKeyDown}
        {...drop.handlers}
      >
        <div className={styles.top}>
          <TabBar
            id={id}
            label="View"
            tabs={tabs}
            selected={view}
            onSelect={(chosen) => {
              editor.finish();
              setView(chosen);
            }}
          />
          <div className={styles.actions}>
            <Button
              variant="quiet"
              size="icon"
              aria-label="Undo"
              title="Undo (Ctrl+Z)"
              aria-disabled={!editor.canUndo}
              onClick={editor.undo}
            >
              <Undo2 />
            </Button>
            <Button
              variant="quiet"
              size="icon"
              aria-label="Redo"
              title="Redo (Ctrl+Y)"
              aria-disabled={!editor.canRedo}
              onClick={editor.redo}
            >
              <Redo2 />
            </Button>
            <FileMenu />
            <Button
              variant="quiet"
              size="icon"
              aria-label="How to draw"
              title="How to draw (?)"
              onClick={() => setHelping(true)}
            >
              <CircleHelp />
            </Button>
          </div>
        </div>
        {editor.unreadText !== undefined && view !== "text" && (
          <UnreadTextNotice onShow={() => setView("text")} />
        )}
        <TabPanel id={id} selected={view} className={styles.view}>
          {view === "diagram" && <DiagramView ref={shown} />}
          {view === "table" && TableView && <TableView ref={shown} />}
          {view === "text" &&
            (text.loaded ? (
              <text.loaded.TextView ref={shown} />
            ) : (
              <div className={styles.loading}>{text.failure}</div>
            ))}
        </TabPanel>
        {view !== "diagram" && <AlphabetLine />}
        <Notices />
        {help.failure}
        <DefectList onShow={(defect) => shown.current?.show(defect)} />
        {drop.dropping && <p className={styles.dropping}>Drop the file to open it</p>}
      </section>
      {helping && help.loaded && (
        <help.loaded.HelpDialog sort={editor.sort} onClose={() => setHelping(false)} />
      )}
    </EditorContext>
  );
}
