import { useMemo, useState, type ReactNode } from "react";
import type { Obstacle } from "../../machines/simulator/subject";
import { usePlayback, type Playback } from "../../machines/simulator/use-playback";
import { useOnDemand } from "../../primitives/use-on-demand";
import { contextFreeOffers } from "./methods/context-free-offers";
import { convert, methodsFor, type Method, type Offer } from "./methods/methods";
import type { Played, Step } from "./methods/step";
import { isTypedSort } from "./typed-sorts";
import type { SlotName, Work } from "./work";

/** A step of a method is a few sentences to read. */
const MILLISECONDS_PER_STEP = 2600;

const loadContextFree = () => import("./methods/context-free");

export interface Converter {
  readonly open: SlotName;
  readonly methods: readonly Offer[];
  readonly method?: Offer;
  readonly choose: (id: string | undefined) => void;
  /** As typed. */
  readonly exponent: string;
  readonly setExponent: (text: string) => void;
  /** For CYK, as typed. */
  readonly word: string;
  readonly setWord: (text: string) => void;
  /** If the code of the method could not be loaded. */
  readonly failure?: ReactNode;
  readonly conversion?: Played | Obstacle;
  readonly playback: Playback;
  readonly step?: Step;
}

/** The chosen method, worked afresh whenever the work changes. */
export function useConversion(work: Work, open: SlotName): Converter {
  const [id, setId] = useState<string>();
  const [exponent, setExponent] = useState("2");
  const [word, setWord] = useState("");
  const { sort } = work[open];
  const methods = useMemo((): (Method | Offer)[] => {
    const finite = isTypedSort(sort)
      ? []
      : methodsFor(work.notation, open).filter(({ id }) => id !== "thompson" || sort === "regex");
    return [...finite, ...contextFreeOffers(sort, work.notation)];
  }, [work.notation, open, sort]);
  const method = methods.find((one) => one.id === id);
  const { loaded, failure } = useOnDemand(loadContextFree, !!method && !("play" in method));
  const conversion = useMemo(() => {
    if (!method) return undefined;
    if (!("play" in method)) return loaded?.playContextFree(method.id, work, open, word);
    if (method.id === "power" && !/^\d{1,6}$/.test(exponent)) {
      return { obstacle: "The exponent must be a whole number from 0 to 999,999." };
    }
    return convert(method, work, open, Number(exponent));
  }, [method, work, open, exponent, loaded, word]);
  const steps = conversion && "steps" in conversion ? conversion.steps : [];
  const playback = usePlayback(steps.length, MILLISECONDS_PER_STEP);
  return {
    ...{
      open,
      methods,
      method,
      exponent,
      setExponent,
      word,
      setWord,
      failure,
      conversion,
      playback,
    },
    step: steps[playback.at],
    choose(next) {
      setId(next);
      playback.go(0);
    },
  };
}
