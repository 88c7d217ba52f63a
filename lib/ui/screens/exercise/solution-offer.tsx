import { BookOpen } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Solution } from "../../../exercises/contract";
import type { Question } from "../../../server/work/items/question";
import { callApi, type Reply } from "../../primitives/api";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Row } from "../../primitives/stack";
import { SolutionCard } from "./solution-card";
import { useReveal } from "./use-reveal";

/** The solution is fetched only when asked for, so it is never in the page by accident. */
export function SolutionOffer({ question, path }: { question: Question; path: string }): ReactNode {
  const [reply, setReply] = useState<Reply<Solution<unknown>> | "loading">();
  const loaded = reply === "loading" ? undefined : reply;
  const shown = useReveal<HTMLDivElement>(loaded !== undefined);

  async function toggle(): Promise<void> {
    if (loaded?.ok) return setReply(undefined);
    setReply("loading");
    setReply(await callApi(path));
  }

  return (
    <>
      <Row>
        <Button
          aria-disabled={reply === "loading"}
          aria-expanded={loaded?.ok === true}
          onClick={() => void toggle()}
        >
          <BookOpen /> {loaded?.ok ? "Hide the solution" : "Show the solution"}
        </Button>
      </Row>
      {loaded && (
        <div ref={shown}>
          {loaded.ok ? (
            <SolutionCard question={question} solution={loaded.value} />
          ) : (
            <Callout tone="danger" role="alert" title={loaded.message} />
          )}
        </div>
      )}
    </>
  );
}
