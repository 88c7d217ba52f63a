import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import type { Note } from "../../../exercises/feedback";
import type { Source } from "../../../exercises/language/source";
import { RegexText } from "../regex/regex-text";
import { FollowingDiagram } from "./following-diagram";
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
  return <FollowingDiagram machine={source.machine} {...{ label, notation, highlight }} />;
}
