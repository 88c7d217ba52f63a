import type { ComponentType, ReactNode, Ref } from "react";
import type { Defect } from "../../../automata/defect";
import type { Notation } from "../../../automata/notation";
import type { Drawing, Sort } from "../../../drawing/sort";
import type { OutputFormat } from "../../../formats/output-formats";
import type { Sign } from "../../primitives/sign-keys";

export type ExportFormat = OutputFormat | "png";

/** What each view lets the list of defects do. */
export interface ViewHandle {
  show(defect: Defect): void;
}

type View = ComponentType<{ ref: Ref<ViewHandle> }>;

export interface TextModule {
  readonly TextView: View;
}

/** What a description may ask of the editor that it is in. */
export interface Setting<D extends Drawing> {
  readonly machine: D;
  readonly notation: Notation;
  readonly fixedAlphabet: boolean;
  readonly deterministic: boolean;
}

/** How the labels of one arrow are typed, all in one field. */
interface LabelField<D extends Drawing, L> {
  /** The name of the field, and of the button that opens it. */
  readonly name: string;
  /** For the help dialog: sentences with backticks. */
  readonly help: string;
  /** Called at each keystroke. Blank text is no labels; errors and warnings are sentences with backticks. */
  read(
    text: string,
    machine: D,
    notation: Notation,
  ): { labels: readonly L[]; warnings?: readonly string[] } | { error: string };
  /** One line, which `read` takes back. */
  write(labels: readonly L[], notation: Notation, machine?: D): string;
  /** Shown in the empty field. */
  hint(setting: Setting<D>): string;
  /** Keys that type a special sign at the caret. */
  signs?(setting: Setting<D>): readonly Sign[];
  /** Keys that each switch a whole label on or off. */
  choices?(setting: Setting<D>, chosen: readonly L[]): readonly { label: L; title?: string }[];
}

export type Opened<D> = { machine: D; warnings: string[] } | { errors: string[] };

export interface SortFiles<D extends Drawing = Drawing> {
  read(content: Uint8Array | string, setting: Setting<D>): Opened<D>;
  /** Throws a `WriteError` if the format cannot hold the machine. A PNG is made from the SVG. */
  write(machine: D, format: OutputFormat, notation: Notation): Promise<string>;
}

/** A command for the whole drawing. With no `machine`, `said` tells why there was nothing to do. */
export interface Tool<D extends Drawing = Drawing> {
  readonly label: string;
  readonly icon: ReactNode;
  apply(machine: D): { machine?: D; said: string };
}

/** All that the editor knows of a sort of machine. Keep it the same object from render to render. */
export interface EditorSort<D extends Drawing = Drawing, L = unknown> extends Sort<
  D["transitions"][number],
  L
> {
  /** Copied states can be pasted only into an editor whose sort has the same id. */
  readonly id: string;
  readonly label: LabelField<D, L>;
  readonly tools?: readonly Tool<D>[];
  /** A view that is left out has no tab. Each finds the drawing with `useEditor`. */
  readonly TableView?: View;
  readonly loadText?: () => Promise<TextModule>;
  readonly exports: readonly ExportFormat[];
  /** Readers and writers are large, so they are fetched at first use. */
  loadFiles(): Promise<SortFiles<D>>;
}
