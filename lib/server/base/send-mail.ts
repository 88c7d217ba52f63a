import { Socket } from "node:net";
import * as z from "zod";
import { toStorable } from "../../automata/symbols";
import { log } from "./log";
import { ServiceError } from "./service-error";
import { settings, type Settings } from "./settings";

export interface Letter {
  readonly subject: string;
  readonly paragraphs: readonly string[];
}

export interface MailFailure {
  /** For staff to read. */
  readonly reason: string;
  /** The address itself was refused, so another try would do no better. */
  readonly isFinal: boolean;
}

const CONNECTING_MS = 30_000;

/** Some servers give a limit the code of a lasting refusal. */
const ABOUT_A_LIMIT = /\brate\b|limit|quota|throttl|too many|later/i;

const replySchema = z.object({
  response: z.string(),
  responseCode: z.number(),
  command: z.string().optional(),
});

export function requireMail(): NonNullable<Settings["mail"]> {
  const { mail } = settings();
  if (mail) return mail;
  throw new ServiceError("conflict", "This site sends no mail.");
}

function failureFrom(error: unknown): MailFailure {
  const reply = replySchema.safeParse(error).data;
  if (!reply)
    return { reason: "The mail server could not be reached, or hung up.", isFinal: false };
  const { response, responseCode, command } = reply;
  return {
    reason: `The mail server said: ${toStorable(response.slice(0, 300))}`,
    isFinal: command === "RCPT TO" && responseCode >= 500 && !ABOUT_A_LIMIT.test(response),
  };
}

/** Waits the ten minutes that SMTP allows for an acknowledgement, since to hang up is to send it twice. */
export async function sendMail(to: string, letter: Letter): Promise<MailFailure | null> {
  const { smtpUrl: url, from } = requireMail();
  const { createTransport } = await import("nodemailer");
  // A server that hangs must not keep a stopped site alive.
  const socket = new Socket().unref();
  try {
    await createTransport({ url, socket, connectionTimeout: CONNECTING_MS }).sendMail({
      from: { name: "Statecraft", address: from },
      to: { name: "", address: to },
      subject: letter.subject,
      text: `${letter.paragraphs.join("\n\n")}\n`,
    });
    return null;
  } catch (error) {
    log.warn({ err: error }, "A mail could not be sent");
    return failureFrom(error);
  }
}
