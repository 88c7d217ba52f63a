// The share of copies that any search could find on one problem, at one honest pair in a class.
import { CLASS, found, HOW_DRAWN, SEEDS, type Copy } from "./copies/findings";
import { oracle } from "./copies/oracle";
import { COPIERS, PROBLEMS } from "./copies/simulated-class";
import { printTable } from "./measure";

/** A copy that is right for another variant gives its sender away, which leaves only the source to find. */
const VARIANTS = { "DFA, 16 variants": 16, "Table, own variant": CLASS };

const share = (some: Copy[]): string => `${((100 * found(some)) / some.length).toFixed(0)}%`;

const rows = [];
let all: Copy[] = [];
for (const [name, problem] of Object.entries(PROBLEMS)) {
  const variants = VARIANTS[name];
  const pairs = variants ? CLASS * COPIERS * (CLASS / variants - 1) : (CLASS * (CLASS - 1)) / 2;
  const copies = await oracle(problem, pairs, SEEDS[0]);
  rows.push([name, share(copies)]);
  all = all.concat(copies);
}
for (const [name, styles] of Object.entries(HOW_DRAWN))
  rows.push([name, share(all.filter(({ style }) => styles.includes(style)))]);
printTable([["", "At most"], ...rows, ["All", share(all)]]);
