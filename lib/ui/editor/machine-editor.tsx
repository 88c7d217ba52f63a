"use client";

import { Redo2, Table2, Undo2 } from "lucide-react";
import { useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { TabPanel, Tabs, type Key } from "react-aria-components";
import { Button } from "../primitives/button";
import { TabBar } from "../primitives/tabs";
import { AlphabetLine } from "./alphabet-line";
import { DefectList } from "./defect-list";
import styles from "./machine-editor.module.css";
import { Notices } from "./notices";
import { TableView } from "./table/table-view";
import {
  EditorContext,
  useEditorState,
  type MachineEditorProps,
  type ViewHandle,
} from "./use-editor";

const VIEWS = [{ id: "table", label: "Table", icon: <Table2 /> }];

export function MachineEditor(props: MachineEditorProps): ReactNode {
  const editor = useEditorState(props);
  const [view, setView] = useState<Key>("table");
  const handle = useRef<ViewHandle>(null);

  const undoKeys = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    // While typing is under way, the field's own undo is the finer one.
    if (editor.typing) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) editor.redo();
    else editor.undo();
  };

  return (
    <EditorContext value={editor}>
      <section className={styles.editor} aria-label={props.label} onKeyDown={undoKeys}>
        <Tabs selectedKey={view} onSelectionChange={setView}>
          <div className={styles.top}>
            <TabBar label="View" tabs={VIEWS} />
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
            </div>
          </div>
          <TabPanel id="table">
            <TableView ref={handle} />
          </TabPanel>
        </Tabs>
        <Notices />
        <DefectList onShow={(defect) => handle.current?.show(defect)} />
        <AlphabetLine />
      </section>
    </EditorContext>
  );
}
