import { siteOptions } from "../../accounts/site-options";
import type { ProblemListing } from "../../problems/library";
import { listPractice } from "./practice";

/** An easy one from each part of a course. */
const SLUGS = [
  "starts-with-ab",
  "ends-with-01",
  "regex-contains-101",
  "cfg-anbn",
  "pda-anbn",
  "tm-ends-with-ab",
];

/** For the first page. It offers only what open practice does, so never a course's homework. */
export async function problemsToTry(): Promise<ProblemListing[]> {
  if (!(await siteOptions()).practiceOn) return [];
  const open = (await listPractice()).flatMap(({ problems }) => problems);
  return open.filter(({ slug }) => SLUGS.includes(slug));
}
