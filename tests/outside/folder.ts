import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = process.env.OUTSIDE_FOLDER;

export function namesIn(part: string): string[] {
  return readdirSync(join(FOLDER, part)).sort();
}

export function bytesOf(part: string, name: string): Buffer {
  return readFileSync(join(FOLDER, part, name));
}

export function jsonOf(part: string, name: string) {
  return JSON.parse(bytesOf(part, name).toString());
}
