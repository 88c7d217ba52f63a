import { useState } from "react";
import type { Feedback, Note } from "../../../exercises/feedback";
import { pointsAtSomething } from "./note-list";

/** The note whose place is lit: the first diagnosis, until the reader chooses otherwise. */
export function useNote(
  answer: unknown,
  feedback: Feedback | undefined,
): [Note | undefined, (note: Note) => void] {
  const [choice, setChoice] = useState<{ answer: unknown; note: Note }>();
  const chosen = choice !== undefined && choice.answer === answer;
  const note = chosen ? choice.note : feedback?.diagnosis?.find(pointsAtSomething);
  return [note, (next) => setChoice({ answer, note: next })];
}
