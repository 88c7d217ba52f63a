"use client";

import { ImagePlus } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { PICTURE_FOLDER } from "../../formats/markdown/picture-names";
import { PICTURE_CHOICES, overPictureLimit } from "../../formats/pictures/picture-types";
import { coursePicturesRoute } from "../../text/addresses";
import { callApi } from "./api";
import { Button } from "./button";
import { Hint, Row } from "./stack";

interface AddPictureProps {
  courseId: string;
  /** Is given what to do to the text, which may have been typed in during the upload. */
  onAdd: (change: (text: string) => string) => void;
}

/** Uploads a picture, and puts it at the end of a Markdown text. */
export function AddPicture({ courseId, onAdd }: AddPictureProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [note, setNote] = useState("");

  async function upload(file: File): Promise<void> {
    const refusal = overPictureLimit(file.size);
    if (refusal) return setNote(refusal);
    setNote(`Sending ${file.name}…`);
    const reply = await callApi<string[]>(coursePicturesRoute(courseId), { method: "POST", file });
    if (!reply.ok) return setNote(reply.message);
    // Not the file's name, which may give the answer away.
    const added = reply.value.map((name) => `![Picture](${PICTURE_FOLDER}${name})`);
    onAdd((text) => [text.trimEnd(), ...added].filter(Boolean).join("\n\n"));
    setNote("Added. Describe it between the square brackets, for those who cannot see it.");
  }

  return (
    <Row>
      <Button size="small" onClick={() => input.current?.click()}>
        <ImagePlus /> Add a picture
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={PICTURE_CHOICES}
        onChange={({ target }) => {
          if (target.files?.[0]) void upload(target.files[0]);
          target.value = "";
        }}
      />
      <div aria-live="polite">{note && <Hint>{note}</Hint>}</div>
    </Row>
  );
}
