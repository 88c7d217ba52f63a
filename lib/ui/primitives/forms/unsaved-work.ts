import { useEffect, useRef, type RefObject } from "react";

/** For each form that has been typed in, whether it differs from how it began. */
const watched = new Map<HTMLFormElement, () => boolean>();

function isUnsaved(within: Node, saved?: Node): boolean {
  return [...watched].some(
    ([form, differs]) => form !== saved && within.contains(form) && differs(),
  );
}

/** Whether to go ahead with something that closes the forms of the page, or of a part of it. */
export function mayDiscard(within: Node = document, saved?: HTMLFormElement): boolean {
  return (
    !isUnsaved(within, saved) || window.confirm("What you typed has not been saved. Discard it?")
  );
}

function beforeUnload(event: BeforeUnloadEvent): void {
  if (isUnsaved(document)) event.preventDefault();
}

/** Back and Forward within the site unload nothing. Only the Navigation API can stop them. */
function beforeNavigation(event: Event): void {
  const { navigationType, destination } = event as Event & {
    navigationType: string;
    destination: { sameDocument: boolean };
  };
  if (navigationType !== "traverse" || !destination.sameDocument || !event.cancelable) return;
  if (!mayDiscard()) event.preventDefault();
}

function contentOf(form: HTMLFormElement): string {
  return JSON.stringify([...new FormData(form)]);
}

/** While `edited`, leaving asks first. `version` changes when the form is filled afresh. */
export function useUnsavedWork(
  form: RefObject<HTMLFormElement | null>,
  edited: boolean,
  version: unknown,
): void {
  const first = useRef("");
  useEffect(() => {
    if (!edited && form.current) first.current = contentOf(form.current);
  }, [form, edited, version]);

  useEffect(() => {
    const element = form.current;
    // Nobody wants to be asked about a half-typed password.
    if (!edited || !element || element.querySelector("[type=password]")) return;
    const { navigation } = window as { navigation?: EventTarget };
    watched.set(element, () => contentOf(element) !== first.current);
    window.addEventListener("beforeunload", beforeUnload);
    navigation?.addEventListener("navigate", beforeNavigation);
    return () => {
      watched.delete(element);
      if (watched.size > 0) return;
      window.removeEventListener("beforeunload", beforeUnload);
      navigation?.removeEventListener("navigate", beforeNavigation);
    };
  }, [form, edited]);
}
