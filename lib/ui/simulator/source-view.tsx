import type { ReactNode } from "react";
import type { Notation } from "../../automata/notation";
import type { Note } from "../../exercises/feedback";
import type { Source } from "../../exercises/language/source";
import { MachineDiagram } from "../diagram/machine-diagram";
import { RegexText } from "../regex/regex-text";
import { withNote, type Lights } from "./frames";

interface SourceViewProps {
  label: string;
  source: Source;
  notation: Notation;
  lights?: Lights;
  note?: Note;
}

/** A machine or an expression that cannot be edited, with a run and a note lit on it. */
export function SourceView({ label, source, notation, lights, note }: SourceViewProps): ReactNode {
  const { highlight, active, faults } = withNote(lights, note);
  if ("regex" in source) return <RegexText text={source.regex} {...{ active, faults }} />;
  return <MachineDiagram machine={source.machine} {...{ label, notation, highlight }} />;
}
