import type { ReactNode } from "react";
import type { ListedPlatform } from "../../../server/lms/registration/platforms";
import { counted } from "../../../text/wording";
import { Badge } from "../../primitives/badge";
import type { FormAction } from "../../primitives/forms/action-form";
import { DialogButton } from "../../primitives/forms/form-dialog";
import styles from "../../primitives/roll-list.module.css";
import { Hint } from "../../primitives/stack";
import { PlatformFields } from "./platform-fields";

interface Props {
  platforms: readonly ListedPlatform[];
  edit: (platform: ListedPlatform) => FormAction;
  remove: (platform: ListedPlatform) => FormAction;
}

export function PlatformList({ platforms, edit, remove }: Props): ReactNode {
  return (
    <ul className={styles.roll}>
      {platforms.map((platform) => (
        <li key={platform.id}>
          <div>
            <strong>{platform.name}</strong>{" "}
            {platform.deployments.length === 0 && (
              <Badge tone="warning">Needs a deployment id</Badge>
            )}
            <Hint>
              {platform.issuer} · client {platform.clientId} · {counted(platform.courses, "course")}
            </Hint>
          </div>
          <span className={styles.actions}>
            <DialogButton
              size="small"
              label="Edit"
              aria-label={`Edit ${platform.name}`}
              title={`Edit ${platform.name}`}
              action={edit(platform)}
              stored={platform}
              submitLabel="Save"
            >
              <PlatformFields platform={platform} />
            </DialogButton>
            <DialogButton
              size="small"
              label="Remove"
              aria-label={`Remove ${platform.name}`}
              title={`Remove ${platform.name}?`}
              action={remove(platform)}
              submitLabel="Remove it"
              danger
            >
              <p>
                This disconnects {counted(platform.courses, "course")}, and{" "}
                {counted(platform.people, "account")} can no longer sign in through it, even if you
                register it again. Their work stays. If only its addresses or ids have changed, edit
                it instead.
              </p>
            </DialogButton>
          </span>
        </li>
      ))}
    </ul>
  );
}
