import type { EdgeShape, Scene, StateShape } from "../../../../drawing/scene";
import type { Point } from "../../../../drawing/vector";

/** Where a pointer is, and the keys held with it. */
export interface Pointer {
  /** In the drawing. */
  readonly at: Point;
  /** In pixels from the corner of the stage. */
  readonly screen: Point;
  readonly extending: boolean;
  readonly alt: boolean;
}

/** `knob` and `rim` draw a transition out of a state; `tip` takes an edge to another one. */
export type Target =
  | { readonly kind: "state" | "knob" | "rim"; readonly state: StateShape }
  | { readonly kind: "edge" | "tip"; readonly edge: EdgeShape }
  | { readonly kind: "background" };

/** A drag under way. It changes the machine only in `drop`; `clear` follows however it ends. */
export interface Drag {
  move(pointer: Pointer): void;
  drop?(pointer: Pointer): void;
  clear?(): void;
}

/** The picture part-way through a drag. States in `shift`, and edges among them, slide as they are. */
export interface Preview {
  readonly scene: Scene;
  readonly shift?: { readonly names: ReadonlySet<string>; readonly by: Point };
}
