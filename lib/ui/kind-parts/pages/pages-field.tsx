import { ArrowLeft, Camera, RotateCw, Trash2 } from "lucide-react";
import { useRef, type ReactNode } from "react";
import type { AnswerPicture } from "../../../exercises/contract";
import { PICTURE_CHOICES, PICTURE_LIMITS } from "../../../formats/pictures/picture-types";
import { pictureRoute } from "../../../text/addresses";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Hint, Row, Stack } from "../../primitives/stack";
import { PagePicture } from "./page-picture";
import styles from "./pages.module.css";
import type { Uploads } from "./uploads";
import { useUploads } from "./use-uploads";

interface PagesFieldProps {
  uploads: Uploads;
  pages: readonly AnswerPicture[];
  onChange: (pages: AnswerPicture[]) => void;
  error?: string;
}

export function PagesField({ uploads, pages, onChange, error }: PagesFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const sending = useUploads(uploads, (added) => onChange([...pages, ...added]));
  const { progress, failures } = sending;
  const tool = (label: string, icon: ReactNode, changed: () => AnswerPicture[]): ReactNode => (
    <Button
      size="icon"
      variant="quiet"
      aria-label={label}
      title={label}
      onClick={() => onChange(changed())}
    >
      {icon}
    </Button>
  );
  return (
    <div
      className={styles.field}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        void sending.send([...event.dataTransfer.files]);
      }}
    >
      <Stack gap={3}>
        <Row gap={3}>
          <Button disabled={!!progress} onClick={() => input.current?.click()}>
            <Camera /> Add photos or a PDF
          </Button>
          <div role="status">
            <Hint>
              {progress ??
                (pages.length > 0
                  ? "Check that each page can be read, then submit."
                  : `Or type below. Up to ${PICTURE_LIMITS.pages} pages.`)}
            </Hint>
          </div>
        </Row>
        <input
          ref={input}
          type="file"
          hidden
          multiple
          accept={PICTURE_CHOICES}
          onChange={({ target }) => {
            void sending.send([...(target.files ?? [])]);
            target.value = "";
          }}
        />
        {error && <Callout tone="danger" role="alert" title={error} />}
        {failures.length > 0 && (
          <Callout tone="danger" role="alert" title="Not added to your answer">
            {failures.map(({ file, message }, index) => (
              <p key={index}>
                {file.name}: {message}
              </p>
            ))}
            <Row>
              <Button
                size="small"
                onClick={() => void sending.send(failures.map(({ file }) => file))}
              >
                Try again
              </Button>
            </Row>
          </Callout>
        )}
        {pages.length > 0 && (
          <ol className={styles.thumbnails} aria-label="Your pages">
            {pages.map((page, index) => (
              <li key={page.id}>
                <a href={pictureRoute(page.id)} target="_blank" rel="noreferrer">
                  <PagePicture page={page} label={`Page ${index + 1}`} />
                </a>
                <div className={styles.bar}>
                  <span>{index + 1}</span>
                  {index > 0 &&
                    tool(`Move page ${index + 1} earlier`, <ArrowLeft />, () =>
                      pages.toSpliced(index - 1, 2, page, pages[index - 1]!),
                    )}
                  {tool(`Rotate page ${index + 1}`, <RotateCw />, () =>
                    pages.with(index, { ...page, turns: (page.turns + 1) % 4 }),
                  )}
                  {tool(`Remove page ${index + 1}`, <Trash2 />, () => pages.toSpliced(index, 1))}
                </div>
              </li>
            ))}
          </ol>
        )}
      </Stack>
    </div>
  );
}
