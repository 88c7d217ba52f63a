import { useImperativeHandle, useRef, useState, type ReactNode, type Ref } from "react";
import { AlphabetLine } from "../alphabet-line";
import type { ViewHandle } from "../editor-sort";
import { Canvas } from "./canvas";
import { ContextMenu, type MenuSpot } from "./context-menu";
import styles from "./diagram-view.module.css";
import { LabelForm } from "./label-form";
import { NameForm } from "./name-form";
import { Prompt } from "./prompt";
import { SelectionBar } from "./selection-bar";
import { Toolbar } from "./toolbar";
import { useBoard } from "./use-board";
import { useClipboard } from "./use-clipboard";
import { PanButtons, ZoomButtons } from "./view-controls";

export function DiagramView({ ref }: { ref: Ref<ViewHandle> }): ReactNode {
  const view = useRef<HTMLDivElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  const board = useBoard(stage);
  const clipboard = useClipboard(board, view);
  const [menu, setMenu] = useState<MenuSpot>();
  const { mode, scene } = board;

  useImperativeHandle(ref, () => ({
    show({ state = "", symbol }) {
      const edges = scene.edges.filter(
        ({ from, labels }) =>
          from === state && labels.some((label) => board.editor.sort.symbolOf(label) === symbol),
      );
      const item = edges.at(-1) ?? state;
      board.select([item]);
      board.moveCursor(item);
      board.focus();
      stage.current?.scrollIntoView({ block: "nearest" });
    },
  }));

  return (
    <div ref={view} className={styles.view}>
      <Toolbar board={board} clipboard={clipboard} />
      <div ref={stage} className={styles.stage}>
        <Canvas board={board} onMenu={setMenu} />
        {menu && (
          <ContextMenu {...{ board, clipboard }} spot={menu} onClose={() => setMenu(undefined)} />
        )}
        {scene.states.length === 0 && (
          <div className={styles.welcome}>
            <svg viewBox="0 0 150 64" aria-hidden>
              <path d="M2 36h18m-6-5 6 5-6 5M64 36h36m-6-5 6 5-6 5" />
              <circle cx="43" cy="36" r="21" />
              <circle cx="123" cy="36" r="21" />
              <circle cx="123" cy="36" r="16.5" />
            </svg>
            <p>
              Start with <strong>Add state</strong>
              {board.editor.sort.TableView && ", fill in the table"}, or drop a file here.
            </p>
          </div>
        )}
        {mode.kind === "rename" && <NameForm board={board} index={mode.index} />}
        {mode.kind === "label" && <LabelForm board={board} mode={mode} />}
        <PanButtons board={board} />
      </div>
      <AlphabetLine>
        <ZoomButtons board={board} />
      </AlphabetLine>
      <Prompt board={board} />
      {!mode.kind.startsWith("pick") && <SelectionBar board={board} />}
    </div>
  );
}
