import { createContext, use, type ReactNode } from "react";
import { createPortal } from "react-dom";

export const VerdictSlot = createContext<HTMLElement | null>(null);

/**
 * For an answer form that plays a counterexample on itself. The form keeps the state, and these
 * controls appear in the verdict, or below the answer where the two are not in sight together.
 */
export function InVerdict({ children }: { children: ReactNode }): ReactNode {
  const slot = use(VerdictSlot);
  return slot && createPortal(children, slot);
}
