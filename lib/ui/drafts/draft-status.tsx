import { Check, CloudOff, CloudUpload, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { isTransient } from "../primitives/api";
import styles from "./draft-status.module.css";
import type { DraftState } from "./draft-sync";

function trouble({ failure, rivals }: DraftState): string | undefined {
  if (rivals.length > 0) return "Choose a draft";
  if (!failure) return undefined;
  if (failure.code === "unauthenticated") return "Signed out";
  return isTransient(failure) ? "Offline" : failure.message.replace(/\.$/, "");
}

function describe(draft: DraftState, localOnly: boolean): [LucideIcon, string] {
  if (localOnly) return draft.keptLocally ? [Check, "Kept in this tab"] : [CloudOff, "Not saved"];
  const reason = trouble(draft);
  if (reason)
    return [CloudOff, `${reason}: ${draft.keptLocally ? "saved on this device" : "not saved"}`];
  return draft.unsent ? [CloudUpload, "Saving…"] : [Check, "Draft saved"];
}

export function DraftStatus(props: { draft: DraftState; localOnly: boolean }): ReactNode {
  if (props.draft.answer === undefined) return null;
  const [Icon, text] = describe(props.draft, props.localOnly);
  const troubled = Icon === CloudOff;
  // Only trouble is announced: "saving, saved" after each edit would drown the editor's own words.
  return (
    <span
      className={troubled ? styles.troubled : styles.status}
      role={troubled ? "alert" : undefined}
    >
      <Icon /> {text}
    </span>
  );
}
