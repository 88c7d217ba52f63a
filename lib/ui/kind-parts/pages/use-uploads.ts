import { useEffect, useRef, useState } from "react";
import type { AnswerPicture } from "../../../exercises/contract";
import { overPictureLimit } from "../../../formats/pictures/picture-types";
import type { StoredPicture } from "../../../server/courses/pictures/pictures";
import { callApi } from "../../primitives/api";
import type { Uploads } from "./uploads";

interface Sending {
  readonly progress?: string;
  readonly failures: readonly { readonly file: File; readonly message: string }[];
  send(files: readonly File[]): Promise<void>;
}

async function upload(file: File, { path, accountId }: Uploads): Promise<AnswerPicture[] | string> {
  const refusal = overPictureLimit(file.size);
  if (refusal) return refusal;
  const reply = await callApi<StoredPicture[]>(path, { method: "POST", file, accountId });
  return reply.ok ? reply.value.map((picture) => ({ ...picture, turns: 0 })) : reply.message;
}

/** Sends files one by one, in order. One that fails does not stop the rest. */
export function useUploads(uploads: Uploads, onAdd: (pages: AnswerPicture[]) => void): Sending {
  const [progress, setProgress] = useState<string>();
  const [failures, setFailures] = useState<Sending["failures"]>([]);
  // The student goes on typing meanwhile, so pages join the answer as it is when they arrive.
  const add = useRef(onAdd);
  useEffect(() => {
    add.current = onAdd;
  });
  useEffect(() => {
    if (!progress) return;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [progress]);

  async function send(files: readonly File[]): Promise<void> {
    if (progress) return;
    setFailures([]);
    uploads.onBusy(true);
    for (const [index, file] of files.entries()) {
      setProgress(`Sending ${file.name} (${index + 1} of ${files.length})…`);
      const pages = await upload(file, uploads);
      if (typeof pages !== "string") add.current(pages);
      else setFailures((earlier) => [...earlier, { file, message: pages }]);
    }
    setProgress(undefined);
    uploads.onBusy(false);
  }
  return { progress, failures, send };
}
