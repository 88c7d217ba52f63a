import type { Letter } from "../base/send-mail";
import type { IssuedLink } from "./links";

function withLink(subject: string, lead: string, { url, days }: IssuedLink): Letter {
  const life = days === 1 ? "24 hours" : `${days} days`;
  const terms = `The link works once, for ${life}, and is for you alone. If you did not expect this mail, ignore it.`;
  return { subject, paragraphs: [lead, url, terms] };
}

export function placeLetter(name: string, courseTitle: string, link: IssuedLink): Letter {
  const lead = `${name}, you have been added to ${courseTitle} on Statecraft. Open this link to sign in:`;
  return withLink(`Join ${courseTitle}`, lead, link);
}

export function instructorLetter(link: IssuedLink): Letter {
  const lead = "You are invited to create courses on Statecraft. Open this link to begin:";
  return withLink("Teach with Statecraft", lead, link);
}

export function resetLetter(link: IssuedLink): Letter {
  const lead = "Open this link to choose a new password for Statecraft:";
  return withLink("Reset your Statecraft password", lead, link);
}

export function confirmLetter(link: IssuedLink): Letter {
  const lead = "To verify your address, open this link while you are signed in to Statecraft:";
  return withLink("Verify your address", lead, link);
}
