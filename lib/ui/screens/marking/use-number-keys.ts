import { useEffect, useEffectEvent } from "react";

const TYPING = "input:not([type=checkbox]), textarea, select";
const HABIT = "marks-by-keys";

/** Whether this marker's last points came from number keys. The next answer then starts on them. */
export function marksByKeys(now?: boolean): boolean {
  try {
    if (now !== undefined) sessionStorage.setItem(HABIT, String(now));
    return sessionStorage.getItem(HABIT) === "true";
  } catch {
    return false;
  }
}

/** Digits type in a field, and are keys everywhere else. Escape leaves the field. */
export function useNumberKeys(onDigit: (digit: number) => void): void {
  const press = useEffectEvent(onDigit);
  useEffect(() => {
    function listen(event: KeyboardEvent): void {
      const { target, key, code, repeat, ctrlKey, metaKey, altKey } = event;
      if (!(target instanceof HTMLElement) || target.closest("[role=dialog]")) return;
      if (target.matches(TYPING)) return key === "Escape" ? target.blur() : undefined;
      // By its place too, since a French keyboard needs Shift for a digit.
      const digit = /^\d$/.test(key) ? key : /^Digit(\d)$/.exec(code)?.[1];
      if (!digit || repeat || ctrlKey || metaKey || altKey) return;
      event.preventDefault();
      marksByKeys(true);
      press(Number(digit));
    }
    document.addEventListener("keydown", listen);
    return () => document.removeEventListener("keydown", listen);
  }, []);
}
