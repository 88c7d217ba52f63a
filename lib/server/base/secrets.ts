import { createHash, createHmac, randomBytes, randomInt, timingSafeEqual } from "node:crypto";
import { settings } from "./settings";

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

export function randomSecret(bytes: number): string {
  return randomBytes(bytes).toString("base64url");
}

/** Without the letters and digits that are taken for one another. */
const CODE_SIGNS = "abcdefghjkmnpqrstuvwxyz23456789";

/** A code that people read out and type. */
export function readableCode(length: number): string {
  return Array.from({ length }, () => CODE_SIGNS[randomInt(CODE_SIGNS.length)]).join("");
}

/** A secret that follows from the site's own, so it can be shown again without being stored. */
export function derivedSecret(purpose: string): Buffer {
  return createHmac("sha256", settings().secret).update(purpose).digest();
}

export function sameSecret(left: string, right: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(left)), Buffer.from(sha256(right)));
}
