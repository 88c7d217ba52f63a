"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { submissionPage, takeAnswerRoute, withQuery } from "../../../text/addresses";
import { callApi } from "../../primitives/api";
import { Callout } from "../../primitives/callout";

interface NextAnswerProps {
  courseId: string;
  item?: string;
  after?: string;
}

const NONE_FREE = "Every other answer is marked, or a colleague has it open.";

export function NextAnswer({ courseId, item, after }: NextAnswerProps): ReactNode {
  const router = useRouter();
  const [message, setMessage] = useState("Finding an answer that no colleague has open…");
  useEffect(() => {
    let wanted = true;
    const path = withQuery(takeAnswerRoute(courseId), { item, after });
    void callApi<{ id: string | null }>(path, { method: "POST" }).then((reply) => {
      if (!wanted) return;
      if (reply.ok && reply.value.id) router.replace(submissionPage(courseId, reply.value.id));
      else setMessage(reply.ok ? NONE_FREE : reply.message);
    });
    return () => {
      wanted = false;
    };
  }, [router, courseId, item, after]);
  return <Callout role="status" title={message} />;
}
