import NextAuth from "next-auth";
import type { NextRequest } from "next/server";
import { authOptions } from "@/app/_http/auth-options";

interface Context {
  params: Promise<{ nextauth: string[] }>;
}

/** The options are made for each request, since no secret exists when the site is built. */
function handle(request: NextRequest, context: Context): Promise<Response> {
  return NextAuth(request, context, authOptions()) as Promise<Response>;
}

export { handle as GET, handle as POST };
