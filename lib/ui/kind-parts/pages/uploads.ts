import { createContext } from "react";

export interface Uploads {
  readonly path: string;
  readonly accountId: string;
  /** The page holds Submit back meanwhile, or part of the answer would be left behind. */
  readonly onBusy: (busy: boolean) => void;
}

/** Where an answer's pictures go. Open practice has no such place, since nobody would mark them. */
export const UploadsContext = createContext<Uploads | null>(null);
