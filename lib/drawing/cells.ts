const NO_MOVE = /^[-–—]?$/;
const EMPTY_SET = /^(?:[∅øØΦ]|\\emptyset|[{[]\s*[}\]]?)$/;
const SET = /^[{[](.*)[}\]]$/s;

/** Splits at the commas that are outside brackets, and closes brackets that are still open. */
function splitItems(text: string): string[] {
  const items: string[] = [];
  const closers: string[] = [];
  let item = "";
  for (const character of text) {
    const opens = "{[(".indexOf(character);
    if (opens >= 0) closers.push("}])".charAt(opens));
    else if (character === closers.at(-1)) closers.pop();
    if (character !== "," || closers.length > 0) item += character;
    else {
      items.push(item);
      item = "";
    }
  }
  return [...items, item + closers.reverse().join("")];
}

function membersOf(name: string): string[] | undefined {
  if (EMPTY_SET.test(name)) return [];
  const inside = SET.exec(name)?.[1];
  if (inside === undefined) return undefined;
  return [...new Set(splitItems(inside).map((member) => member.trim()))].filter(Boolean);
}

const setKey = (members: readonly string[]): string => JSON.stringify(members.toSorted());

export function cellText(targets: readonly string[]): string {
  return targets.join(", ");
}

/**
 * The states that a cell of the transition table names, whether or not they exist yet.
 * `{q0,q1}` is one state if there is a state for that set (in any order), or if the machine is to
 * be deterministic or names its states by sets. Otherwise it is the two states `q0` and `q1`.
 */
export function readCell(
  text: string,
  states: readonly string[],
  deterministic: boolean,
): string[] {
  const known = new Set(states);
  const bySet = new Map<string, string>();
  let namedBySets = false;
  for (const state of states) {
    const members = membersOf(state);
    if (members && !bySet.has(setKey(members))) bySet.set(setKey(members), state);
    if (members?.length) namedBySets = true;
  }

  const readItem = (item: string): string[] => {
    if (known.has(item)) return [item];
    if (NO_MOVE.test(item)) return [];
    const members = membersOf(item);
    if (!members) return [item];
    const same = bySet.get(setKey(members));
    if (same !== undefined) return [same];
    if (members.length === 0) return deterministic && namedBySets ? ["∅"] : [];
    const ofStates = members.every((member) => known.has(member));
    const oneState = deterministic ? !(ofStates && members.length === 1) : namedBySets && !ofStates;
    return oneState ? [item.charAt(0) + members.join(",") + item.slice(-1)] : members;
  };

  if (known.has(text)) return [text];
  // A name may itself hold commas or odd brackets, so the longest run of pieces that is one wins.
  const longest = states.reduce((most, state) => Math.max(most, state.split(",").length), 1);
  const pieces = text.split(",");
  const targets: string[] = [];
  while (pieces.length > 0) {
    const run = (length: number): string => pieces.slice(0, length).join(",").trim();
    let length = Math.min(pieces.length, longest);
    while (length > 0 && !known.has(run(length))) length--;
    const item = length > 0 ? run(length) : (splitItems(pieces.join(","))[0] ?? "").trim();
    targets.push(...readItem(item));
    pieces.splice(0, item.split(",").length);
  }
  return [...new Set(targets)];
}
