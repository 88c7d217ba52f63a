import { ArrowRight, Shuffle } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { seedFrom } from "@/app/_http/practice-request";
import { getPractice } from "@/lib/server/work/practice/practice";
import { practicePage, practicePrefix, practiceProblemPage } from "@/lib/text/addresses";
import { PracticeExercise } from "@/lib/ui/screens/exercise/practice-exercise";
import { WithKind } from "@/lib/ui/kinds/with-kind";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Markdown } from "@/lib/ui/primitives/markdown";
import { Link } from "@/lib/ui/primitives/link";

export const metadata = { title: "Practice" };

interface Props {
  params: Promise<{ slug: string }>;
  searchParams: Promise<{ variant?: unknown }>;
}

export default async function PracticeProblem({ params, searchParams }: Props): Promise<ReactNode> {
  const { slug } = await params;
  const seed = seedFrom((await searchParams).variant);
  const { hasVariants, next, ...question } = await orNotFound(getPractice({ slug, seed }));
  return (
    <WithKind kind={question.kind} key={`${slug}/${seed}`}>
      <PracticeExercise
        trail={[{ href: practicePage(), label: "Practice" }]}
        actions={
          <>
            {hasVariants && (
              <Link
                href={`${practiceProblemPage(slug)}?variant=${seed + 1}`}
                className={buttonClass()}
              >
                <Shuffle /> Another one
              </Link>
            )}
            {next && (
              <Link
                href={practiceProblemPage(next.slug)}
                className={buttonClass()}
                title={next.title}
              >
                Next <span className="visually-hidden">problem</span> <ArrowRight />
              </Link>
            )}
          </>
        }
        api={practicePrefix(slug)}
        query={`variant=${seed}`}
        question={question}
        onward={
          next
            ? { href: practiceProblemPage(next.slug), label: `Next: ${next.title}` }
            : { href: practicePage(), label: "Back to all problems" }
        }
        statement={<Markdown text={question.statement} />}
      />
    </WithKind>
  );
}
