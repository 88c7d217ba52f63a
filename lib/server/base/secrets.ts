import { createHash, createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { settings } from "./settings";

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

export function randomSecret(bytes: number): string {
  return randomBytes(bytes).toString("base64url");
}

/** A secret that follows from the site's own, so it can be shown again without being stored. */
export function derivedSecret(purpose: string): Buffer {
  return createHmac("sha256", settings().secret).update(purpose).digest();
}

export function sameSecret(left: string, right: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(left)), Buffer.from(sha256(right)));
}
