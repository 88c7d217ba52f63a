"use client";

import { useState, type ReactNode } from "react";
import { AddPicture } from "../../primitives/add-picture";
import { CommentField } from "../../primitives/comment-field";
import { useFieldError } from "../../primitives/forms/action-form";
import { Stack } from "../../primitives/stack";

interface InstructionsFieldProps {
  courseId: string;
  saved?: string;
}

export function InstructionsField({ courseId, saved = "" }: InstructionsFieldProps): ReactNode {
  const [text, setText] = useState(saved);
  return (
    <Stack gap={2}>
      <CommentField
        name="instructions"
        label="Instructions"
        hint="Markdown, with maths between $ signs. Students can read them as soon as it is published, even before it opens or they start a quiz."
        rows={3}
        value={text}
        error={useFieldError("instructions")}
        onChange={({ target }) => setText(target.value)}
      />
      <AddPicture courseId={courseId} onAdd={setText} />
    </Stack>
  );
}
