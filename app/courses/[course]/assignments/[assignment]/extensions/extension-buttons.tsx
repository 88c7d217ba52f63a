import type { ReactNode } from "react";
import type { Terms } from "@/lib/policy/terms";
import type { Holder } from "@/lib/server/assignments/change-terms";
import type { ListedExtension } from "@/lib/server/assignments/list-extensions";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { ExtensionFields } from "@/lib/ui/screens/grades/gradebook/extension-fields";
import { Row } from "@/lib/ui/primitives/stack";
import { amend, extend, withdraw } from "./actions";

interface ExtensionButtonsProps {
  courseId: string;
  assignmentId: string;
  holder: Holder;
  name: string;
  usual: Terms;
  capped: boolean;
  own?: ListedExtension;
}

export function ExtensionButtons({
  courseId,
  assignmentId,
  holder,
  name,
  usual,
  capped,
  own,
}: ExtensionButtonsProps): ReactNode {
  return (
    <Row>
      <DialogButton
        size="small"
        label={own ? "Change the extension" : "Give an extension"}
        aria-label={own && `Change the extension of ${name}`}
        title={`Extension for ${name}`}
        submitLabel="Save the extension"
        action={(own ? amend : extend).bind(null, courseId, assignmentId, holder)}
        stored={own?.fields}
      >
        <ExtensionFields usual={usual} capped={capped} own={own?.fields} />
      </DialogButton>
      {own && (
        <DialogButton
          size="small"
          label="Remove"
          aria-label={`Remove the extension of ${name}`}
          title={`Remove the extension of ${name}?`}
          submitLabel="Remove the extension"
          action={withdraw.bind(null, courseId, assignmentId, holder)}
          stored={own.fields}
          danger
        >
          <p>Work that was sent meanwhile stays, and gets the usual late penalty.</p>
        </DialogButton>
      )}
    </Row>
  );
}
