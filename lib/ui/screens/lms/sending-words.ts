import type { SendingState } from "../../../server/lms/grades/sending-status";

export type Group = "attention" | "waiting" | "sent";

export const GROUP_NAMES: Record<Group, string> = {
  sent: "Sent",
  waiting: "Waiting",
  attention: "Needs you",
};

interface Words {
  readonly group: Group;
  readonly label: string;
  readonly why?: string;
}

const WORDS: Record<SendingState, Words> = {
  sent: { group: "sent", label: "Sent" },
  waiting: { group: "waiting", label: "Queued" },
  hidden: { group: "waiting", label: "Hidden", why: "The student cannot see this mark yet." },
  unmarked: { group: "waiting", label: "Not marked", why: "Some of the work is not marked yet." },
  "no-column": {
    group: "waiting",
    label: "No column",
    why: "Add this assignment in the LMS, as an external tool.",
  },
  "unknown-student": {
    group: "attention",
    label: "Unknown to the LMS",
    why: "The student has not come from the LMS, and nobody on its roster matches them.",
  },
  withdrawn: {
    group: "attention",
    label: "Left in the LMS",
    why: "The student is now excused or has no grade here. Change this one in the LMS by hand.",
  },
  failed: { group: "attention", label: "Given up" },
};

export function wordsFor({ state, error }: { state: SendingState; error: string | null }): Words {
  if (error === null) return WORDS[state];
  return state === "waiting"
    ? { group: "attention", label: "Being retried", why: error }
    : { ...WORDS[state], why: error };
}
