import { folded } from "../text/search-text";

const LONGEST = 60;

/** Only ASCII letters, digits and hyphens, so that a title cannot reach into an HTTP header. */
export function asciiSlug(title: string): string | undefined {
  const words = folded(title).match(/[a-z\d]+/g);
  return words?.join("-").slice(0, LONGEST);
}

/** Letters and digits of any script: part of a name that every file system takes. */
export function slug(text: string): string | undefined {
  const words = text
    .normalize("NFKC")
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  return words ? [...words.join("-")].slice(0, 40).join("") : undefined;
}

/** Gives each name back as it is the first time, and with a number after that. */
export function nameKeeper(
  numbered: (name: string, number: number) => string,
  reserved: readonly string[] = [],
): (name: string) => string {
  const taken = new Set(reserved.map((name) => name.toLowerCase()));
  return (name) => {
    let free = name;
    for (let number = 2; taken.has(free.toLowerCase()); number++) free = numbered(name, number);
    taken.add(free.toLowerCase());
    return free;
  };
}
