"use client";

import { Play, Save, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { Notation } from "../../../../automata/notation";
import {
  assignmentPage,
  problemChecksRoute,
  problemPage,
  problemsPage,
  tryProblemPage,
} from "../../../../text/addresses";
import { DraftStatus } from "../../../drafts/draft-status";
import { DialogButton } from "../../../primitives/forms/form-dialog";
import { Button } from "../../../primitives/button";
import { Callout } from "../../../primitives/callout";
import { Row, Stack } from "../../../primitives/stack";
import { FormContext } from "../../../kind-parts/author-fields/form-context";
import { KIND_FORMS } from "../../../kinds/kind-forms";
import { OtherTabNotice, OvertakenNotice } from "./clash-notices";
import styles from "./editor.module.css";
import { Findings } from "./findings";
import { FilingFields, WordingFields } from "./header-fields";
import { useInspection } from "./use-inspection";
import { useWork, type Desk } from "./use-work";

const FAILS =
  "The problem does not pass its checks yet, so students cannot be given it. Your work is kept as a draft.";

export function ProblemEditor(props: Desk & { notation: Notation; restoring: boolean }): ReactNode {
  const { courseId, problemId, accountId, opened, notation } = props;
  const { assignment } = opened;
  const router = useRouter();
  const { work, draft, edit, flush, save, discard } = useWork(props);
  const live = useInspection(problemChecksRoute(courseId), accountId, work.problem);
  const [latest, setLatest] = useState(opened.latest);
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<{ of: unknown; message: string }>();

  const ownPage = problemPage(courseId, problemId);
  const assignmentHref = assignment && assignmentPage(courseId, assignment.id);
  const untouched = latest !== undefined && draft.answer === undefined && !props.restoring;
  const overtaken = latest !== undefined && latest.number !== work.basedOn;
  const issues = live.inspection?.issues ?? [];
  const KindForm = KIND_FORMS[work.problem.kind];

  function leave(to: string): void {
    router.replace(to);
    router.refresh();
  }

  function stay(message?: string): void {
    setRefusal(message ? { of: work.problem, message } : undefined);
    setBusy(false);
  }

  async function saveRevision(): Promise<void> {
    setBusy(true);
    const reply = await save();
    if (!reply.ok) {
      await flush();
      return stay(reply.problems.length > 0 ? FAILS : `${reply.message} Nothing was saved.`);
    }
    if (reply.value.status === "overtaken") {
      setLatest(reply.value);
      return stay();
    }
    const done = reply.value.held.length === 0 && assignmentHref;
    leave(done || `${ownPage}?saved=${reply.value.number}`);
  }

  async function tryIt(): Promise<void> {
    if (untouched) return router.push(ownPage);
    if (live.upToDate && issues.length > 0) return stay(FAILS);
    setBusy(true);
    if (await flush()) return router.push(tryProblemPage(courseId, problemId));
    stay("The draft has not reached the server yet, so it cannot be tried.");
  }

  async function discardDraft(): Promise<{ refusal?: string }> {
    const reply = await discard();
    if (!reply.ok) return { refusal: reply.message };
    leave(assignmentHref ?? (latest ? ownPage : problemsPage(courseId)));
    return {};
  }

  const truths = live.upToDate ? live.inspection?.truths : undefined;
  const saveLabel = latest
    ? `Save as revision ${latest.number + 1}`
    : assignment
      ? "Save and add to the assignment"
      : "Save the problem";
  return (
    <FormContext value={{ work, edit, issues, truths, notation }}>
      <div className={styles.desk}>
        <div inert={busy}>
          <Stack>
            <WordingFields courseId={courseId} />
            <KindForm />
            <FilingFields topics={opened.topics} />
          </Stack>
        </div>
        <div className={styles.side} tabIndex={0} role="group" aria-label="Findings">
          <Findings {...live} />
        </div>
        <div className={styles.foot}>
          <OtherTabNotice draft={draft} />
          {overtaken && (
            <OvertakenNotice
              {...latest}
              href={ownPage}
              onGoOn={() => edit((now) => ({ ...now, basedOn: latest.number }))}
            />
          )}
          {refusal?.of === work.problem && (
            <Callout tone="danger" role="alert" title={refusal.message} />
          )}
          <div className={styles.bar}>
            <Row>
              <Button
                variant="primary"
                disabled={untouched || overtaken || draft.rivals.length > 0}
                aria-disabled={busy}
                onClick={() => busy || void saveRevision()}
              >
                <Save /> {saveLabel}
              </Button>
              <Button aria-disabled={busy} onClick={() => busy || void tryIt()}>
                <Play /> Try it as a student
              </Button>
            </Row>
            <Row gap={4}>
              <DraftStatus draft={draft} localOnly={false} />
              {draft.answer !== undefined && (
                <DialogButton
                  variant="quiet"
                  label={
                    <>
                      <Trash2 /> Discard the draft
                    </>
                  }
                  title="Discard this draft?"
                  submitLabel="Discard it"
                  action={discardDraft}
                  danger
                >
                  <p>What you have not saved as a revision will be lost.</p>
                </DialogButton>
              )}
            </Row>
          </div>
        </div>
      </div>
    </FormContext>
  );
}
