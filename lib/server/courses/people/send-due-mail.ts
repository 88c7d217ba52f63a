import { once } from "node:events";
import { confirmLetter, instructorLetter, placeLetter, resetLetter } from "../../accounts/letters";
import type { IssuedLink } from "../../accounts/links";
import {
  deliver,
  holdMail,
  noteFailure,
  patientlyFor,
  tokenFor,
  type MailState,
} from "../../accounts/outbox";
import { db } from "../../base/db";
import { countUse } from "../../base/rate-limit";
import type { Letter } from "../../base/send-mail";
import { isServiceError } from "../../base/service-error";
import { settings } from "../../base/settings";
import type { PersonalLink } from "../../generated/client";
import { liveLink, type LiveLink } from "./live-link";

/** What Exchange Online allows one mailbox. */
const USUAL_PACE = 30;
const SPELLS_A_MINUTE = 6;

const ENDED = "The link ended before it could be mailed, as when its sender leaves the course.";

function letterFor(live: LiveLink): (link: IssuedLink) => Letter {
  if (live.purpose === "place") {
    return (link) => placeLetter(live.member.name, live.member.course.title, link);
  }
  return { instructor: instructorLetter, reset: resetLetter, confirm: confirmLetter }[live.purpose];
}

/** A few in each short spell, counted across all the site's workers. */
async function keepsPace(perMinute: number): Promise<boolean> {
  const times = Math.ceil(perMinute / SPELLS_A_MINUTE);
  const seconds = Math.ceil((60 * times) / perMinute);
  try {
    await countUse({ name: "outbox", times, seconds, message: "" }, "site");
    return true;
  } catch (error) {
    if (isServiceError(error)) return false;
    throw error;
  }
}

async function tryToSend(mail: PersonalLink): Promise<MailState> {
  const live = await liveLink(db(), tokenFor(mail));
  return live
    ? deliver(mail, letterFor(live))
    : noteFailure(mail, { reason: ENDED, isFinal: true });
}

/** The link that ends first goes first, so a forgotten password does not wait behind a class. */
function nextDue(): Promise<PersonalLink | null> {
  const now = new Date();
  return db().personalLink.findFirst({
    where: { mailDueAt: { lte: now }, expiresAt: { gt: now } },
    orderBy: { expiresAt: "asc" },
  });
}

/** One at a time, for as long as the pace allows. */
export async function sendDueMail(stopping = new AbortController().signal): Promise<void> {
  const { mail } = settings();
  while (mail && !stopping.aborted) {
    const due = await nextDue();
    if (!due || !(await keepsPace(mail.perMinute ?? USUAL_PACE))) return;
    const held = await holdMail(due);
    if (!held) continue;
    const [delivery, over] = [tryToSend(held), new AbortController()];
    const stopped = stopping.aborted
      ? Promise.resolve()
      : once(stopping, "abort", { signal: over.signal });
    await Promise.race([delivery, stopped.then(() => patientlyFor(delivery))]).finally(() =>
      over.abort(),
    );
  }
}
