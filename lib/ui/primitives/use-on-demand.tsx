import { useEffect, useState, type ReactNode } from "react";
import { Callout } from "./callout";

/**
 * Loads a module once it is wanted. With `lazy`, a dropped network would throw and take the whole
 * page down; here it gives a `failure` to show, and loading is tried again when the network is back.
 */
export function useOnDemand<Module>(
  load: () => Promise<Module>,
  wanted = true,
): { loaded?: Module; failure?: ReactNode } {
  const [state, setState] = useState<{ loaded?: Module; failed?: true }>({});
  const waiting = wanted && !state.loaded;
  useEffect(() => {
    if (!waiting) return;
    const attempt = (): void =>
      void load().then(
        (loaded) => setState({ loaded }),
        () => setState({ failed: true }),
      );
    attempt();
    window.addEventListener("online", attempt);
    return () => window.removeEventListener("online", attempt);
  }, [load, waiting]);
  if (!waiting || !state.failed) return { loaded: state.loaded };
  return {
    failure: (
      <Callout tone="warning" role="alert">
        This part could not be loaded. Check your connection.
      </Callout>
    ),
  };
}
