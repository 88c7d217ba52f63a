// A link's fragment is "v1." and the work's JSON, deflated with a checksum, in URL-safe base 64.
import type { Obstacle } from "../../machines/simulator/subject";
import { readWork, writeWork } from "./saved-work";
import { MOST_STATES, type Work } from "./work";

const VERSION = "1";
const LONGEST_FRAGMENT = 100_000;
const MOST_BYTES = 1_000_000;
const FRAGMENT = /^v(\d+)\.(.*)$/s;

const LIMITS = `A link may have ${LONGEST_FRAGMENT.toLocaleString("en-US")} characters, 1 MB of work, and ${MOST_STATES.toLocaleString("en-US")} states in a machine.`;
const TOO_LARGE = { obstacle: `It is too large. ${LIMITS}` };
const DAMAGED = {
  obstacle: "It is damaged. It may have been cut short when it was copied; ask for it again.",
};

function hasTooManyStates({ A, B }: Work): boolean {
  return [A, B].some(
    ({ sort, drawing }) => sort === "machine" && drawing.machine.states.length > MOST_STATES,
  );
}

export async function writeFragment(work: Work): Promise<string | Obstacle> {
  const json = new Blob([writeWork(work, "shown")]);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > LONGEST_FRAGMENT || json.size > MOST_BYTES || hasTooManyStates(work)) {
    return { obstacle: `${TOO_LARGE.obstacle} Export a file from the editor instead.` };
  }
  return fragment;
}

/** Other fragments, such as that of the skip link, are not ours. */
export function isShareFragment(fragment: string): boolean {
  return FRAGMENT.test(fragment);
}

export async function readFragment(fragment: string): Promise<Work | Obstacle> {
  const [, version, data = ""] = FRAGMENT.exec(fragment) ?? [];
  if (version === undefined) return DAMAGED;
  if (version !== VERSION) return { obstacle: "It was made by another version of Statecraft." };
  if (fragment.length > LONGEST_FRAGMENT) return TOO_LARGE;
  // Mail and chat programs often take the punctuation after a link for part of it.
  const text = await unpack(data.replace(/[.,;:!?)\]]+$/, "")).catch(() => DAMAGED);
  if (typeof text !== "string") return text;
  const work = readWork(text);
  if (!work) return DAMAGED;
  return hasTooManyStates(work) ? TOO_LARGE : work;
}

/** Stops at the limit, since a short link can unpack to a thousand times its size. */
async function unpack(data: string): Promise<string | Obstacle> {
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder();
  let [text, size] = ["", 0];
  for (;;) {
    const { done, value } = await reader.read();
    if (done) return text;
    size += value.length;
    if (size > MOST_BYTES) return reader.cancel().then(() => TOO_LARGE);
    text += decoder.decode(value, { stream: true });
  }
}
