import { useDeferredValue, useMemo } from "react";
import type { SpecIssue } from "../../../../exercises/contract";
import { useForm } from "../../../kind-parts/author-fields/form-context";
import { useOnDemand } from "../../../primitives/use-on-demand";

const loadWarnings = () => import("../../../../exercises/warnings");

/** What the author should look at, though it stops nothing. */
export function useWarnings(): readonly SpecIssue[] {
  const problem = useDeferredValue(useForm().work.problem);
  const { loaded } = useOnDemand(loadWarnings);
  return useMemo(() => loaded?.problemWarnings(problem) ?? [], [loaded, problem]);
}
