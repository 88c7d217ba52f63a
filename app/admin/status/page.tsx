import { RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound, signedIn } from "@/app/_http/page-guards";
import { counted } from "@/lib/text/wording";
import { getSiteStatus, type SiteStatus } from "@/lib/server/site/status/site-status";
import { adminPage, statusPage } from "@/lib/text/addresses";
import {
  duration,
  FailureList,
  GradingTable,
  QueueTable,
} from "@/lib/ui/screens/admin/status-tables";
import { courseTime } from "@/lib/text/course-wording";
import styles from "@/lib/ui/primitives/roll-list.module.css";
import { Button } from "@/lib/ui/primitives/button";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { HelpLink } from "@/lib/ui/primitives/help-link";
import { Page } from "@/lib/ui/primitives/page";
import { Hint } from "@/lib/ui/primitives/stack";
import manifest from "@/package.json";

export const metadata = { title: "Status" };

const OVERDUE_SECONDS = 60;

function Backlog({ ungraded, queues }: SiteStatus): ReactNode {
  const { count, oldestSeconds } = ungraded;
  const longest = Math.max(oldestSeconds, ...queues.map(({ lateSeconds }) => lateSeconds));
  const title =
    count === 0
      ? "Every submission has its result"
      : `${counted(count, "submission")} ${count === 1 ? "is" : "are"} stored and not yet graded`;
  if (longest < OVERDUE_SECONDS)
    return <Callout tone={count === 0 ? "success" : "info"} title={title} />;
  return (
    <Callout tone="warning" title={title}>
      <p>
        Some work has waited for {duration(longest * 1000)}. If that keeps growing, look at the
        failures below, or start another worker.
      </p>
    </Callout>
  );
}

export default async function Status(): Promise<ReactNode> {
  const status = await orNotFound(getSiteStatus(await signedIn(statusPage())));
  const { at, queues, failures, database } = status;
  const megabytes = Math.round(database.bytes / 1024 / 1024).toLocaleString("en-US");
  return (
    <Page
      help="operators/deployment#watch-the-site"
      title="Status"
      trail={[{ href: adminPage(), label: "Administration" }]}
      lead={`${courseTime(at.toJSON(), "UTC")} · Statecraft ${manifest.version} · Postgres ${database.version}, ${megabytes} MB`}
      actions={
        <form>
          <Button type="submit">
            <RefreshCw /> Refresh
          </Button>
        </form>
      }
    >
      <Backlog {...status} />
      <Card title="Grading times" flush>
        <GradingTable {...status} />
      </Card>
      <Card title="Queue" flush>
        {queues.length > 0 ? (
          <QueueTable queues={queues} />
        ) : (
          <p className={styles.note}>No job is waiting.</p>
        )}
      </Card>
      <Card title="Failures" flush>
        {failures.length > 0 ? (
          <FailureList failures={failures} />
        ) : (
          <p className={styles.note}>No process has logged one in the last week.</p>
        )}
      </Card>
      <Hint>
        The site takes no backups by itself.{" "}
        <HelpLink topic="operators/backups">How to back it up</HelpLink>
      </Hint>
    </Page>
  );
}
