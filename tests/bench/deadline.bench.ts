// Deadline night, on a production server that this script starts. The method is in docs/performance.md.
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { unsettled } from "../support/crowd";
import { makeCourse, STUDENTS, TO_REGRADE } from "./deadline/course";
import { emptyRate, flood, gradedRate, regradedSoFar, rush, underPressure } from "./deadline/loads";
import { printTable, showMs, verdict } from "./measure";
import { withOwnSite } from "./own-site";

const RUSH_SECONDS = 60;
const ROUNDS = 3;
const ROUND_SECONDS = 8;
const FLOOD = 4000;
const SETTLE_SECONDS = 300;

const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

function reportRush(title, { errors, ungraded, ...times }, targets) {
  console.log(`\n${title}`);
  printTable([
    ["", "count", "median", "95%", "99%"],
    ...["verdicts", "pages", "drafts", "standings"].map((name) => [
      name,
      String(times[name].length),
      ...[0.5, 0.95, 0.99].map((share) => showMs(percentile(times[name], share))),
    ]),
  ]);
  console.log(
    verdict("No error", errors.length === 0),
    ...errors.slice(0, 3).map((error) => error.slice(0, 200)),
  );
  const inTime = (times.verdicts.filter((ms) => ms <= 300).length - ungraded) / STUDENTS;
  console.log(`${(100 * inTime).toFixed(1)}% in 300 ms; ${ungraded} replies had no verdict yet`);
  console.log(verdict("95% of verdicts in 300 ms", inTime >= 0.95));
  for (const [name, ms] of Object.entries(targets)) {
    console.log(verdict(`95% of ${name} in ${ms} ms`, percentile(times[name], 0.95) <= ms));
  }
}

async function reportFlatOut(run, megabytes) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const empty = await emptyRate(run, ROUND_SECONDS);
    const graded = await gradedRate(run, ROUND_SECONDS);
    rounds.push({ empty, graded, ratio: graded / empty, memory: megabytes() });
  }
  console.log("\nFlat out");
  printTable([
    ["empty route /s", "graded /s", "ratio", "memory"],
    ...rounds.map(({ empty, graded, ratio, memory }) => [
      empty.toFixed(0),
      graded.toFixed(0),
      ratio.toFixed(2),
      `${memory} MB`,
    ]),
  ]);
  const ratio = percentile(
    rounds.map((round) => round.ratio),
    0.5,
  );
  console.log(verdict("0.3 of the empty route", ratio >= 0.3));
  console.log(verdict("Level memory", rounds.at(-1).memory <= 1.25 * rounds[0].memory));
}

async function reportLosses(acknowledged) {
  const start = performance.now();
  const seconds = () => (performance.now() - start) / 1000;
  let left = await unsettled(acknowledged);
  while (left.length > 0 && seconds() < SETTLE_SECONDS) {
    await sleep(1000);
    left = await unsettled(left);
  }
  console.log(
    `\n${acknowledged.length} acknowledged; the queue took ${seconds().toFixed(0)} s more`,
  );
  console.log(verdict("Each has exactly one result", left.length === 0));
}

async function reportRegrade() {
  let seconds = 0;
  for (; seconds < SETTLE_SECONDS && (await regradedSoFar()) < TO_REGRADE; seconds++)
    await sleep(1000);
  console.log(verdict(`The regrade ends, ${seconds} s after the rush`, seconds < SETTLE_SECONDS));
}

/** Of every program on the machine, which should run nothing else. */
const machineMs = () =>
  cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0);

const lastMinute = (run, pageEvery = 1) => rush(run, STUDENTS, RUSH_SECONDS, pageEvery);

/** With ONLY=pages,pressure, say, only those are run. */
const PARTS = {
  async pages(run, { cpuMs }) {
    const before = [cpuMs(), machineMs()];
    reportRush("Every student loads the page", await lastMinute(run), {
      pages: 1000,
      drafts: 1000,
    });
    const [site, all] = [cpuMs(), machineMs()].map((ms, i) => showMs((ms - before[i]) / STUDENTS));
    console.log(`CPU for each student: ${site} in the site, ${all} with Postgres and the load`);
  },
  async quarter(run) {
    reportRush("One student in four loads the page", await lastMinute(run, 4), {});
  },
  "flat-out": (run, { megabytes }) => reportFlatOut(run, megabytes),
  async flood(run, { megabytes }) {
    const flooded = await flood(run, FLOOD);
    console.log(`\n${FLOOD} at once:`, flooded, `${megabytes()} MB`);
    console.log(verdict("None dropped", flooded.dropped === 0));
    await reportLosses(run.acknowledged);
  },
  async pressure(run, { megabytes }) {
    const pressed = await underPressure(run, () => lastMinute(run));
    const { regraded, explosive } = pressed;
    const title = `Every student loads the page, with ${regraded} regraded and ${explosive} explosive answers`;
    reportRush(title, pressed, { drafts: 2000 });
    console.log(`${megabytes()} MB`);
    await Promise.all([reportLosses(run.acknowledged), reportRegrade()]);
  },
};

const asked = process.env.ONLY?.split(",") ?? Object.keys(PARTS);
if (!asked.every((name) => name in PARTS)) {
  throw new Error(`ONLY takes some of these: ${Object.keys(PARTS).join(", ")}`);
}

await withOwnSite(async (site) => {
  const run = { url: site.url, course: await makeCourse(), acknowledged: [] };
  // A site has been running for a while when a deadline comes.
  await rush(run, 400, 30, 1);
  await emptyRate(run, 2);
  for (const name of asked) await PARTS[name](run, site);
  if (asked.at(-1) !== "pressure") await reportLosses(run.acknowledged);
});
