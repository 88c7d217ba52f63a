import { useMemo, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { Hint } from "../../primitives/stack";
import { useOnDemand } from "../../primitives/use-on-demand";
import { typedSort, type TypedSortName } from "./typed-sorts";
import type { Slot } from "./work";

interface Props {
  name: string;
  sort: TypedSortName;
  slot: Slot;
  notation: Notation;
  onChange: (change: Partial<Slot>) => void;
}

/** Give it the sort as its key, since it keeps the module that it has loaded. */
export function TypedEditor({ name, sort, slot, notation, onChange }: Props): ReactNode {
  const { loaded, failure } = useOnDemand(typedSort(sort).load);
  const blank = useMemo(() => typedSort(sort).blank(notation), [sort, notation]);
  if (!loaded) return failure ?? <Hint>Loading the editor…</Hint>;
  return (
    <loaded.Editor
      {...{ name, notation }}
      value={slot.typed?.[sort] ?? blank}
      onChange={(value) => onChange({ typed: { ...slot.typed, [sort as string]: value } })}
    />
  );
}
