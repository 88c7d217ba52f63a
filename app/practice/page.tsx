import { BookOpen } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { listPractice } from "@/lib/server/work/practice/practice";
import { practiceProblemPage } from "@/lib/text/addresses";
import { Badge } from "@/lib/ui/primitives/badge";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { LinkList } from "@/lib/ui/primitives/link-list";
import { Row } from "@/lib/ui/primitives/stack";
import { Page } from "@/lib/ui/primitives/page";

export const metadata = { title: "Practice" };

export default async function Practice(): Promise<ReactNode> {
  const topics = await orNotFound(listPractice());
  return (
    <Page
      title="Practice"
      lead="Problems in the order of a first course, with full feedback and worked solutions. No account is needed, and nothing is stored."
    >
      {topics.length === 0 && (
        <EmptyState icon={BookOpen} title="Nothing to practise just now">
          Problems leave this page while a course has set them as homework.
        </EmptyState>
      )}
      <nav aria-label="Topics">
        <Row>
          {topics.map(({ title }, index) => (
            <a key={title} href={`#topic-${index + 1}`} className={buttonClass({ size: "small" })}>
              {title}
            </a>
          ))}
        </Row>
      </nav>
      {topics.map(({ title, problems }, index) => (
        <div key={title} id={`topic-${index + 1}`}>
          <Card title={title} flush>
            <LinkList
              rows={problems.map((problem) => ({
                href: practiceProblemPage(problem.slug),
                title: problem.title,
                detail: problem.task,
                aside: problem.difficulty && <Badge>{problem.difficulty}</Badge>,
              }))}
            />
          </Card>
        </div>
      ))}
    </Page>
  );
}
