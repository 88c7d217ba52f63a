// Students who draw machines.
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { autoLayout } from "@/lib/drawing/auto-layout";
import { positionsOf } from "@/lib/drawing/placement";
import { mapStates } from "@/lib/drawing/state-edits";
import { byShare, chance, popular, times } from "./chance";

const STYLES = { text: 10, keyboard: 10, automatic: 15, neat: 20, lecture: 25, free: 15, jflap: 5 };
const NAMINGS = { editor: 70, letters: 10, numbered: 8, telling: 9, whimsical: 3 };
const TELLING = [
  "start one two three four done dead trap",
  "nothing almost nearly good bad over sink stuck",
  "begin waiting middle second third success failure junk",
].map((names) => names.split(" "));
const WHIMS = `apple banana cherry mango kiwi lemon alpha beta gamma delta omega blue green purple
  alice carol dave frodo gandalf mario luigi peach pikachu tiger panda otter pizza taco mars venus`.split(
  /\s+/,
);

function renamed(machine, sort, nameOf) {
  return mapStates(machine, (name) => nameOf(machine.states.indexOf(name)), sort);
}

function naming(random, style) {
  const words = style === "telling" ? popular(random, TELLING) : random.shuffled(WHIMS);
  if (style === "letters") return (at) => String.fromCharCode(65 + at);
  if (style === "editor" || style === "numbered")
    return (at) => `${style === "editor" ? "q" : "s"}${at}`;
  return (at) => words[at] ?? `q${at}`;
}

/** One state is split in two, which keeps the language. */
function withTwin(machine, sort, random) {
  const moves = machine.transitions.map((move) => sort.split(move));
  const at = popular(random, [...moves.keys()]);
  const [from, label, state] = moves[at];
  const twin = `twin${machine.states.length}`;
  const like = (names) => names && (names.includes(state) ? [...names, twin] : names);
  const own = moves.filter(([p]) => p === state).map(([, each, q]) => sort.join(twin, each, q));
  return {
    ...{ ...machine, states: like(machine.states), accept: like(machine.accept) },
    ...(machine.reject && { reject: like(machine.reject) }),
    transitions: [...machine.transitions.with(at, sort.join(from, label, twin)), ...own],
  };
}

/** A slip is three numbers, so that a common one can be made in anybody's machine. */
export function slipped(machine, sort, [what, move, target]) {
  const { states, accept, transitions } = machine;
  const [at, state] = [move % transitions.length, states[target % states.length]];
  const [from, label, to] = sort.split(transitions[at]);
  if (what % 5 === 0)
    return { ...machine, accept: states.filter((q) => accept.includes(q) !== (q === state)) };
  const moved = what % 5 === 1 || to === state ? [] : [sort.join(from, label, state)];
  return { ...machine, transitions: transitions.toSpliced(at, 1, ...moved) };
}

const laidOut = new Map();

async function spotsOf(machine, sort, style, { random, habit, layOut }) {
  const { states } = machine;
  if (style === "automatic") {
    const key = JSON.stringify(machine);
    if (!laidOut.has(key)) laidOut.set(key, await layOut(machine, DEFAULT_NOTATION, sort));
    return [...positionsOf(laidOut.get(key), sort).values()];
  }
  if (style === "keyboard")
    return states.map((_, at) => ({ x: 160 * (at % 5), y: 140 * Math.floor(at / 5) }));
  const pitch = popular(habit, [160, 140, 180, 120, 200]);
  if (style === "neat") {
    const [perRow, drop] = [popular(habit, [4, 3, 9]), popular(habit, [140, 120, 160])];
    const unsteady = () => (chance(random, 0.3) ? random.pick([-20, 20]) : 0);
    return states.map((_, at) => ({
      x: pitch * (at % perRow) + unsteady(),
      y: drop * Math.floor(at / perRow),
    }));
  }
  // Everybody has the same picture in mind, and clicks near it.
  const [spread, grid] = { lecture: [20, 20], free: [60, 20], jflap: [30, 1] }[style];
  const near = (value) => grid * Math.round((value + random.between(-spread, spread)) / grid);
  const picture = [...positionsOf(machine, sort).values()];
  return picture.map(({ x, y }) => ({ x: near((x * pitch) / 125), y: near(y * 1.2) }));
}

export function drawer(sort, needless = 0.25) {
  return {
    async honest(model, random, habit, layOut = autoLayout) {
      let machine = { ...model.machine, layout: undefined };
      for (let twins = 0; twins < 3 && chance(random, needless); twins++)
        machine = withTwin(machine, sort, random);
      const style = byShare(habit, STYLES);
      const spots =
        style !== "text" && (await spotsOf(machine, sort, style, { random, habit, layOut }));
      const layout = spots && {
        states: machine.states.map((name, at) => ({ name, x: spots[at].x, y: spots[at].y })),
      };
      const drawn = layout ? { ...machine, layout } : machine;
      const answer = { machine: renamed(drawn, sort, naming(habit, byShare(habit, NAMINGS))) };
      return { answer, style };
    },
    slip: ({ machine }, slip) => ({ machine: slipped(machine, sort, slip) }),
    undisguised({ machine }) {
      const { layout } = machine;
      const numbered = renamed({ ...machine, layout: undefined }, sort, String);
      const [first] = layout?.states ?? [];
      return [numbered, layout?.states.map(({ x, y }) => [x - first.x, y - first.y])];
    },

    /** Renames every state and moves the drawing. Every other copier also drags one state elsewhere. */
    disguise(random) {
      const [dx, dy, extraX, extraY] = times(4, () => 20 * random.between(1, 6));
      const dragged = chance(random, 0.5) ? random.below(1000) : NaN;
      const apply = ({ machine }) => {
        const copy = renamed(machine, sort, (at) => `p${machine.states.length - at}`);
        const states = copy.layout?.states.map(({ name, x, y }, at, all) => {
          const extra = Number(at === dragged % all.length);
          return { name, x: x + dx + extra * extraX, y: y + dy + extra * extraY };
        });
        const transitions = random.shuffled(copy.transitions);
        return { machine: { ...copy, transitions, ...(states && { layout: { states } }) } };
      };
      return Object.assign(apply, { drags: !Number.isNaN(dragged) });
    },
  };
}
