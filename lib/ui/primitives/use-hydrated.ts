import { useSyncExternalStore } from "react";

const never = () => () => undefined;

/** False on the server, and while the browser takes over the HTML that the server sent. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
