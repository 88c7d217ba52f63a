import { log } from "./log";
import { ServiceError } from "./service-error";
import { settings, type Settings } from "./settings";

export interface Letter {
  readonly subject: string;
  readonly paragraphs: readonly string[];
}

const PATIENCE_MS = 10_000;

export function requireMail(): NonNullable<Settings["mail"]> {
  const { mail } = settings();
  if (mail) return mail;
  throw new ServiceError("conflict", "This site sends no mail.");
}

export async function sendMail(to: string, { subject, paragraphs }: Letter): Promise<void> {
  const { smtpUrl, from } = requireMail();
  const { createTransport } = await import("nodemailer");
  const url = new URL(smtpUrl);
  for (const wait of ["connectionTimeout", "greetingTimeout", "socketTimeout"]) {
    if (!url.searchParams.has(wait)) url.searchParams.set(wait, String(PATIENCE_MS));
  }
  try {
    await createTransport(url.href).sendMail({
      from: { name: "Statecraft", address: from },
      to: { name: "", address: to },
      subject,
      text: `${paragraphs.join("\n\n")}\n`,
    });
  } catch (error) {
    log.warn({ err: error }, "A mail could not be sent");
    throw new ServiceError("unavailable", `The mail server did not take the mail to ${to}.`);
  }
}
