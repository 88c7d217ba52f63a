"use client";

import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { FormState } from "../../primitives/forms/action-form";
import { DialogButton } from "../../primitives/forms/form-dialog";
import { saveFile } from "../../primitives/save-file";

/** The file is the action's secret: it is made once, and stored nowhere. */
export function DownloadLinksButton({ action }: { action: () => Promise<FormState> }): ReactNode {
  async function download(): Promise<FormState> {
    const { secret, ...state } = await action();
    if (secret) saveFile(new File([secret.value], secret.label, { type: "text/csv" }));
    return state;
  }
  return (
    <DialogButton
      label={
        <>
          <Download /> Download all links
        </>
      }
      title="Download the personal links"
      action={download}
      submitLabel="Download the CSV file"
    >
      <p>
        The file has a new link for each person who has not signed in yet, ready for a mail merge.
        Whoever opens a link joins the course as that person, so send each person only their own.
        Earlier links go on working.
      </p>
    </DialogButton>
  );
}
