"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import type { QuizSummary } from "../../../server/grades/gradebook/list-assignments";
import { itemPage, startQuizRoute } from "../../../text/addresses";
import { callApi } from "../../primitives/api";
import { Callout } from "../../primitives/callout";
import { ActionForm, FormText, type FormState } from "../../primitives/forms/action-form";

interface StartFormProps {
  courseId: string;
  assignmentId: string;
  accountId: string;
  quiz: QuizSummary;
}

/** It appears by itself when the quiz opens, so that a waiting class need not load the page again. */
export function StartForm({ courseId, assignmentId, accountId, quiz }: StartFormProps): ReactNode {
  const router = useRouter();
  const { msToOpening } = quiz;
  const [hasOpened, setOpened] = useState(false);
  useEffect(() => {
    if (msToOpening === null) return;
    const opening = Date.now() + msToOpening;
    const timer = setInterval(() => setOpened(Date.now() >= opening), 500);
    return () => clearInterval(timer);
  }, [msToOpening]);

  async function start(form: FormData): Promise<FormState> {
    const reply = await callApi<{ itemId: string }>(startQuizRoute(courseId, assignmentId), {
      method: "POST",
      body: { accessCode: form.get("accessCode") },
      accountId,
    });
    if (!reply.ok) {
      const refusal = reply.problems.length > 0 ? "The quiz has not started." : reply.message;
      return { refusal, problems: reply.problems };
    }
    // In place of this page, which going back would show as it was before the start.
    router.replace(itemPage(courseId, reply.value.itemId));
    return { done: "Your quiz has started. Its first problem is loading." };
  }

  if (msToOpening !== null && !hasOpened) {
    return <Callout title="Not open yet">You can start here as soon as it opens.</Callout>;
  }
  return (
    <ActionForm action={start} submitLabel="Start the quiz" brief>
      {quiz.needsCode && (
        <FormText name="accessCode" label="Access code" code autoComplete="off" required />
      )}
    </ActionForm>
  );
}
