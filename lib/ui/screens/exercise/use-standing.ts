import { useCallback, useEffect, useRef, useState } from "react";
import type { ItemReport } from "../../../server/work/exercise/get-item";
import type { Standing } from "../../../server/work/submissions/standing";
import { itemRoute } from "../../../text/addresses";
import { callApi } from "../../primitives/api";

const POLL_MS = 2000;
const LONGEST_WAIT_MS = 60 * 60 * 1000;

/** Keeps marks, attempts and the late penalty current while the page stays open. */
export function useStanding(item: ItemReport, accountId: string): [Standing, () => void] {
  const [{ standing, failures }, setState] = useState({ standing: item.standing, failures: 0 });
  const newest = useRef(0);

  const refresh = useCallback(() => {
    const turn = ++newest.current;
    void callApi<ItemReport>(itemRoute(item.id), { accountId }).then((reply) => {
      if (turn !== newest.current) return;
      setState((old) =>
        reply.ok
          ? { standing: reply.value.standing, failures: 0 }
          : { ...old, failures: old.failures + 1 },
      );
    });
  }, [item.id, accountId]);

  useEffect(() => {
    // Going back shows the page as it was first loaded.
    refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [refresh]);

  useEffect(() => {
    const grading = standing.attempts.some((one) => one.status === "pending" && !one.awaitsStaff);
    const wait =
      grading || failures > 0 ? POLL_MS * 2 ** Math.min(failures, 5) : standing.holdsForMs;
    if (wait === null) return;
    const timer = setTimeout(refresh, Math.min(wait + 1, LONGEST_WAIT_MS));
    return () => clearTimeout(timer);
  }, [standing, failures, refresh]);

  return [standing, refresh];
}
