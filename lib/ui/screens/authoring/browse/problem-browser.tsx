"use client";

import { Download, SearchX, Shapes } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { counted } from "../../../../text/wording";
import type { Listing } from "../../../../server/problems/list-problems";
import { problemExportRoute, problemPage } from "../../../../text/addresses";
import { ActionForm, FormText, type FormAction } from "../../../primitives/forms/action-form";
import { Button, buttonClass } from "../../../primitives/button";
import { Card } from "../../../primitives/card";
import { EmptyState } from "../../../primitives/empty-state";
import { Hint, Row } from "../../../primitives/stack";
import { RowList } from "../row-list";
import styles from "./browse.module.css";
import { PreviewDialog } from "./preview-dialog";
import { ProblemRow } from "./problem-row";
import { FILTERS, searched, type Filters } from "./search";
import { SearchFields } from "./search-fields";

interface BrowserProps {
  courseId: string;
  problems: readonly Listing[];
  /** With it, the chosen problems go to an assignment. Otherwise they can be exported. */
  add?: FormAction;
}

/** The search is kept in the address, so that coming back from a problem finds it as it was. */
function useFilters(): [Filters, (filters: Filters) => void] {
  const query = useSearchParams();
  const [filters, setFilters] = useState(
    () => Object.fromEntries(FILTERS.map((name) => [name, query.get(name) ?? ""])) as Filters,
  );
  const change = (next: Filters): void => {
    setFilters(next);
    const given = Object.entries(next).filter(([, value]) => value !== "");
    history.replaceState(null, "", `?${new URLSearchParams(given).toString()}`);
  };
  return [filters, change];
}

export function ProblemBrowser({ courseId, problems, add }: BrowserProps): ReactNode {
  const [filters, setFilters] = useFilters();
  const [chosen, setChosen] = useState<readonly string[]>([]);
  const [previewed, setPreviewed] = useState<Listing>();
  const matches = searched(problems, filters);
  const toggle = (address: string): void =>
    setChosen(
      chosen.includes(address) ? chosen.filter((other) => other !== address) : [...chosen, address],
    );

  function shelf(title: string, builtIn: boolean): ReactNode {
    const [all, rows] = [problems, matches].map((list) =>
      list.filter((problem) => problem.builtIn === builtIn),
    ) as [Listing[], Listing[]];
    // An empty shelf would push what was found out of sight.
    if (rows.length === 0 && matches.length > 0 && (add || all.length > 0)) return null;
    const count = rows.length === all.length ? "" : `${rows.length} of `;
    return (
      <Card
        flush
        title={title}
        actions={
          <span role="status">
            <Hint>{count + counted(all.length, "problem")}</Hint>
          </span>
        }
      >
        {all.length === 0 ? (
          <EmptyState icon={Shapes} title="No problems of its own yet">
            Problems that are written, imported or taken from the library show here.
          </EmptyState>
        ) : rows.length === 0 ? (
          <EmptyState icon={SearchX} title="Nothing here matches" />
        ) : (
          <RowList>
            {rows.map((problem) => (
              <ProblemRow
                key={problem.address}
                problem={problem}
                href={add ? undefined : problemPage(courseId, problem.address)}
                chosen={chosen.includes(problem.address)}
                onToggle={() => toggle(problem.address)}
                onPreview={() => setPreviewed(problem)}
              />
            ))}
          </RowList>
        )}
      </Card>
    );
  }

  const tally = (
    <Row>
      <strong>{counted(chosen.length, "problem")} chosen</strong>
      <Button variant="quiet" size="small" onClick={() => setChosen([])}>
        Clear
      </Button>
      {!add && (
        <a
          href={problemExportRoute(courseId, chosen)}
          download
          className={buttonClass({ variant: "primary" })}
        >
          <Download /> Export the chosen
        </a>
      )}
    </Row>
  );
  return (
    <>
      <SearchFields {...{ problems, filters }} onChange={setFilters} />
      {shelf("This course", false)}
      {shelf("The built-in library", true)}
      {chosen.length > 0 && (
        <div className={styles.chosen}>
          {add ? (
            <ActionForm action={add} submitLabel="Add to the assignment" brief>
              {chosen.map((address) => (
                <input key={address} type="hidden" name="problem" value={address} />
              ))}
              <div className={styles.terms}>
                {tally}
                <FormText
                  name="points"
                  label="Points for each"
                  type="number"
                  min={0}
                  step="any"
                  defaultValue={10}
                  required
                />
              </div>
            </ActionForm>
          ) : (
            tally
          )}
        </div>
      )}
      {previewed && (
        <PreviewDialog
          courseId={courseId}
          problem={previewed}
          onClose={() => setPreviewed(undefined)}
        />
      )}
    </>
  );
}
