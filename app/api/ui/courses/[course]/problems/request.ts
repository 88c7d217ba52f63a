import type { NextRequest } from "next/server";
import { seedFrom } from "@/app/_http/practice-request";
import { parseJson, readBody } from "@/app/_http/request-body";
import type { Trial } from "@/lib/server/work/practice/trial";

/** Roomier than a problem's own limit of 1 MB, so that one which is over it can be kept and cut down. */
export async function readWork(request: Request): Promise<unknown> {
  return parseJson(await readBody(request, "A draft of a problem", 3));
}

export function trialIn({ nextUrl: { searchParams } }: NextRequest): Trial {
  return {
    address: searchParams.get("problem") ?? "",
    seed: seedFrom(searchParams.get("variant")),
  };
}
