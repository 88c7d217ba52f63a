import { Crosshair } from "lucide-react";
import type { ReactNode } from "react";
import type { Note } from "../../../exercises/feedback";
import { Button } from "../../primitives/button";
import { Sentence } from "../../primitives/sentence";
import styles from "./note-list.module.css";

export function pointsAtSomething({ states, transitions, words, span, cell }: Note): boolean {
  return [states, transitions, words, span, cell].some((part) => part?.length);
}

interface NoteListProps {
  title: string;
  notes?: readonly Note[];
  chosen?: Note;
  /** Left out where there is nothing to light. */
  onChoose?: (note: Note) => void;
  /** For what gives the answer away: the student opens it when they want it. */
  folded?: boolean;
}

export function NoteList({ title, notes, chosen, onChoose, folded }: NoteListProps): ReactNode {
  if (!notes?.length) return null;
  return (
    <details open={!folded}>
      <summary>{title}</summary>
      <ul className={styles.notes}>
        {notes.map((note, index) => {
          const isChosen = note.message === chosen?.message;
          return (
            <li key={index}>
              <p>
                <Sentence text={note.message} />
              </p>
              {onChoose && pointsAtSomething(note) && (
                <Button
                  size="small"
                  aria-pressed={isChosen}
                  // A copy, so that choosing it again brings its place into sight again.
                  onClick={() => onChoose({ ...note })}
                >
                  <Crosshair /> Show
                </Button>
              )}
            </li>
          );
        })}
      </ul>
    </details>
  );
}
