import { useState } from "react";
import type { OpenWork } from "../../../../server/problems/open-work";
import type { Work } from "../../../../server/problems/problem-drafts";
import type { Overtaken, Saved } from "../../../../server/problems/revise-problem";
import { problemDraftRoute, problemRoute } from "../../../../text/addresses";
import { callApi, type Reply } from "../../../primitives/api";
import { DraftSync } from "../../../drafts/draft-sync";
import { localDrafts } from "../../../drafts/local-drafts";
import { useDraft, type DraftControls } from "../../../drafts/use-draft";
import { draftLink } from "./draft-link";

export interface Desk {
  readonly courseId: string;
  readonly problemId: string;
  readonly accountId: string;
  readonly opened: OpenWork;
}

interface WorkInHand {
  readonly work: Work;
  readonly draft: DraftControls;
  readonly edit: (change: (work: Work) => Work) => void;
  /** Whether the server now has the draft. */
  readonly flush: () => Promise<boolean>;
  readonly save: () => Promise<Reply<Saved | Overtaken>>;
  readonly discard: () => Promise<Reply<unknown>>;
}

/** The author's work, kept as a student's draft is: in the browser at once, on the server soon. */
export function useWork({ courseId, problemId, accountId, opened }: Desk): WorkInHand {
  const path = problemRoute(courseId, problemId);
  const draftPath = problemDraftRoute(courseId, problemId);
  const [link] = useState(() => draftLink(draftPath, accountId));
  const draft = useDraft(() => {
    const local = localDrafts(() => localStorage, `${accountId}/problems/${problemId}`);
    return new DraftSync(opened.draft, local, link);
  });
  const { sync } = draft;
  const current = (): Work => (sync.snapshot().answer as Work | undefined) ?? opened.start;

  /** Sending once more clears the browser's copy of a draft that has ended. */
  async function ending<Value>(reply: Promise<Reply<Value>>): Promise<Reply<Value>> {
    await reply;
    await sync.send();
    return reply;
  }

  return {
    draft,
    work: (draft.answer as Work | undefined) ?? opened.start,
    edit: (change) => sync.change(change(current())),
    async flush() {
      if (sync.snapshot().answer === undefined) sync.change(current());
      await sync.send();
      return !sync.snapshot().unsent;
    },
    save() {
      const { problem, basedOn } = current();
      const body = { ...problem, basedOn, assignmentId: opened.assignment?.id };
      const request = () => callApi<Saved | Overtaken>(path, { method: "PUT", body, accountId });
      return ending(link.end(request, ({ status }) => status === "saved"));
    },
    discard() {
      const request = () => callApi(draftPath, { method: "DELETE", accountId });
      return ending(link.end(request, () => true));
    },
  };
}
