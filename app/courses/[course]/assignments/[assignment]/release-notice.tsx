import type { ReactNode } from "react";
import type { Actor } from "@/lib/server/accounts/actor";
import { getRelease } from "@/lib/server/assignments/release-marks";
import { Callout } from "@/lib/ui/primitives/callout";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { Row } from "@/lib/ui/primitives/stack";
import { release } from "../actions";

interface ReleaseNoticeProps {
  actor: Actor;
  courseId: string;
  assignmentId: string;
  /** The reader may release the marks. */
  decides: boolean;
}

/** Tells staff whether students see the marks of an assignment that holds them back. */
export async function ReleaseNotice(props: ReleaseNoticeProps): Promise<ReactNode> {
  const { actor, courseId, assignmentId, decides } = props;
  const { areOut, marksRelease, overForAll } = await getRelease(actor, courseId, assignmentId);
  const byClock = marksRelease === "afterEverybody";
  if (areOut) {
    return (
      <Callout tone="success" title="Marks are released">
        {decides && !(byClock && overForAll) && (
          <Row>
            <DialogButton
              size="small"
              label="Hold them again"
              title="Hold the marks again?"
              submitLabel="Hold the marks"
              action={release.bind(null, courseId, assignmentId, false)}
            >
              <p>Students stop seeing their marks, comments and solutions.</p>
            </DialogButton>
          </Row>
        )}
      </Callout>
    );
  }
  return (
    <Callout title="Marks are held">
      <p>
        {byClock
          ? "Students see them once everybody's time is over, extensions and accommodations included."
          : "Students see them once an instructor releases them."}
      </p>
      {decides && (
        <Row>
          <DialogButton
            size="small"
            label="Release marks"
            title="Release the marks now?"
            submitLabel="Release the marks"
            action={release.bind(null, courseId, assignmentId, true)}
          >
            <p>Students then see their marks, feedback and comments.</p>
            {!overForAll && (
              <Callout tone="warning" title="Not everybody's time is over">
                Those who see their feedback could pass it on.
              </Callout>
            )}
          </DialogButton>
        </Row>
      )}
    </Callout>
  );
}
