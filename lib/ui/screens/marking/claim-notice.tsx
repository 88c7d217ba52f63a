"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { ClaimState } from "../../../server/work/marking/claims";
import { callApi } from "../../primitives/api";
import { Callout } from "../../primitives/callout";
import { Link } from "../../primitives/link";

const RENEW_MS = 30_000;
/** A tab that was forgotten must not keep an answer from everybody else. */
const IDLE_MS = 20 * 60_000;
const SIGNS_OF_LIFE = ["pointermove", "pointerdown", "keydown", "wheel", "focus"];

interface ClaimNoticeProps {
  /** The claim's route. */
  path: string;
  nextPath: string;
  colleague: string | null;
}

/** Holds a waiting answer for as long as it is shown, and says so if a colleague was first. */
export function ClaimNotice({ path, nextPath, colleague }: ClaimNoticeProps): ReactNode {
  const [state, setState] = useState<ClaimState>({ colleague, waiting: true });
  useEffect(() => {
    let [activeAt, renewedAt] = [Date.now(), 0];
    function renew(): void {
      if (Date.now() - activeAt > IDLE_MS) return;
      renewedAt = Date.now();
      void callApi<ClaimState>(path, { method: "PUT" }).then((reply) => {
        if (reply.ok) setState(reply.value);
      });
    }
    function wake(): void {
      activeAt = Date.now();
      if (activeAt - renewedAt > 2 * RENEW_MS) renew();
    }
    renew();
    const timer = setInterval(renew, RENEW_MS);
    for (const type of SIGNS_OF_LIFE) window.addEventListener(type, wake, { passive: true });
    return () => {
      clearInterval(timer);
      for (const type of SIGNS_OF_LIFE) window.removeEventListener(type, wake);
      void callApi(path, { method: "DELETE", keepalive: true });
    };
  }, [path]);

  if (state.waiting && !state.colleague) return null;
  return (
    <Callout
      tone="warning"
      role="alert"
      title={
        state.colleague
          ? `${state.colleague} is marking this answer`
          : "This answer has been marked since you opened it"
      }
    >
      <Link href={nextPath}>Take the next free answer</Link>
    </Callout>
  );
}
