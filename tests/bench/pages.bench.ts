// What each request of a deadline night costs the site, in CPU time and in empty routes.
import { coursePage, itemDraftRoute, itemPage, itemRoute, signInPage } from "@/lib/text/addresses";
import { send, sendAnswer } from "../support/crowd";
import { makeCourse } from "./deadline/course";
import { ping } from "./deadline/loads";
import { printTable, showMs, verdict } from "./measure";
import { withOwnSite } from "./own-site";

const WARM_ROUNDS = 3;
const ROUNDS = 3;
const EACH = 300;
/** Nothing else here warms Next's code for routes, and a cold empty route flatters every ratio. */
const EMPTY_WARM_ROUNDS = 30;
const AT_ONCE = 8;
const TARGET = 6;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function measure({ url, cpuMs }) {
  const { courseId, nextWork } = await makeCourse();
  const get = (path) => (work) => send(url + path(work.itemId), work.student);
  const requests = {
    "The empty route": () => ping(url),
    "The exercise page": get((itemId) => itemPage(courseId, itemId)),
    "The course page": get(() => coursePage(courseId)),
    "The sign-in page": () => send(url + signInPage(), { cookie: "" }),
    "Reading a standing": get(itemRoute),
    "Saving a draft": ({ student, itemId, answer, turn }) =>
      send(url + itemDraftRoute(itemId), student, {
        method: "PUT",
        body: { answer, lineage: [{ writer: "tab", sequence: turn + 1 }] },
      }),
    "A graded submission": ({ student, itemId, answer }) =>
      sendAnswer(url, student, itemId, answer),
  };

  async function costOf(request) {
    const start = cpuMs();
    let left = EACH;
    async function keepAsking() {
      while (left-- > 0) {
        const { status, text } = await request(nextWork());
        if (status !== 200 && status !== 201) throw new Error(`${status} ${text().slice(0, 200)}`);
      }
    }
    await Promise.all(Array.from({ length: AT_ONCE }, keepAsking));
    return (cpuMs() - start) / EACH;
  }

  for (let round = 0; round < EMPTY_WARM_ROUNDS; round++) await costOf(requests["The empty route"]);
  const costs = Object.values(requests).map(() => []);
  for (let round = 0; round < WARM_ROUNDS + ROUNDS; round++) {
    for (const [row, request] of Object.values(requests).entries()) {
      costs[row].push(await costOf(request));
    }
  }
  const ms = costs.map((rounds) => median(rounds.slice(WARM_ROUNDS)));
  const ratios = ms.map((cost) => cost / ms[0]);
  printTable([
    ["", "CPU", "empty routes"],
    ...Object.keys(requests).map((name, row) => [name, showMs(ms[row]), ratios[row].toFixed(1)]),
  ]);
  console.log(verdict(`The exercise page in ${TARGET} empty routes`, ratios[1] <= TARGET));
  console.log(verdict(`The course page in ${TARGET} empty routes`, ratios[2] <= TARGET));
}

// With several, each would take as many rounds to warm up.
await withOwnSite(measure, { STATECRAFT_PROCESSES: "1" });
