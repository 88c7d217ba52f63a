// The most that any search could find on one problem. The oracle sees through every disguise, and
// knows from a large sample how often honest students hand in each series of attempts.
import { withPositions } from "@/lib/drawing/placement";
import { seededRandom } from "@/lib/exercises/variants/random";
import { classroom, factsOf } from "./simulated-class";

const SAMPLE = 20_000;
/** Any layout that the machine alone decides says as much as the automatic one, and is quicker. */
const layOut = (machine, _, sort) => withPositions(machine, sort);

function counts(keys) {
  const all = new Map();
  for (const key of keys) all.set(key, (all.get(key) ?? 0) + 1);
  return (key) => all.get(key) ?? 0;
}

/** Copies of the sample's students. The rarest are found, until one of so many honest pairs would be. */
export async function oracle(problem, honestPairs, seed) {
  const { undisguised = (answer) => answer } = problem[1];
  const room = classroom(problem, seededRandom(seed), { layOut, hasOneVariant: true });
  const students = [];
  while (students.length < SAMPLE) {
    const { attempts, style } = await room.honest();
    const keys = attempts.map(({ answer }) => JSON.stringify(undisguised(answer)));
    const work = (from) => ({
      key: keys.slice(from).join(),
      ...factsOf(attempts.slice(from), style),
    });
    students.push({ whole: work(0), last: work(-1) });
  }
  const sent = counts(students.map(({ whole }) => whole.key));
  const endedOn = counts(students.map(({ last }) => last.key));

  // An honest student looks like a copier of those who sent the same, or who ended on it.
  const lookalikes = (key) => Math.max(sent(key), endedOn(key)) - 1;
  const rarestFirst = [...new Set(students.map(({ whole }) => whole.key))].sort(
    (a, b) => sent(a) - sent(b),
  );
  let allowed = SAMPLE ** 2 / honestPairs;
  const tooCommon = new Set(
    rarestFirst.filter((key) => (allowed -= sent(key) * lookalikes(key)) < 0),
  );
  return students
    .flatMap(({ whole, last }) => [whole, last])
    .map((copy) => ({ ...copy, found: !tooCommon.has(copy.key) }));
}
