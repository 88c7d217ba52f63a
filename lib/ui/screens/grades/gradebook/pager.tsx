import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { withQuery, type Query } from "../../../../text/addresses";
import { buttonClass } from "../../../primitives/button";
import { Hint, Row } from "../../../primitives/stack";
import { Link } from "../../../primitives/link";

interface PagerProps {
  path: string;
  query: Query;
  page: number;
  hasMore: boolean;
  pages?: number;
}

export function Pager({ path, query, page, hasMore, pages }: PagerProps): ReactNode {
  if (page === 1 && !hasMore) return null;
  const link = (to: number, label: ReactNode): ReactNode => (
    <Link href={withQuery(path, { ...query, page: to })} className={buttonClass()}>
      {label}
    </Link>
  );
  return (
    <nav aria-label="Pages">
      <Row gap={3}>
        {page > 1 &&
          link(
            page - 1,
            <>
              <ChevronLeft /> Previous page
            </>,
          )}
        <Hint>
          Page {page}
          {pages && ` of ${pages}`}
        </Hint>
        {hasMore &&
          link(
            page + 1,
            <>
              Next page <ChevronRight />
            </>,
          )}
      </Row>
    </nav>
  );
}
