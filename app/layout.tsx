import "@fontsource-variable/inter";
import "@fontsource-variable/jetbrains-mono";
import "@fontsource-variable/source-serif-4";
import "@/lib/ui/styles/tokens.css";
import "@/lib/ui/styles/base.css";
import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { siteOptions } from "@/lib/server/accounts/site-options";
import { SiteHeader } from "@/lib/ui/screens/shell/site-header";
import { THEME_COOKIE, themeFrom } from "@/lib/ui/screens/shell/theme";
import { sessionActor } from "./_http/session";

/** Every page depends on the database, which does not exist when the site is built. */
export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "Statecraft", template: "%s · Statecraft" },
  description: "Exercises and instant feedback on automata, grammars and Turing machines",
};

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const theme = themeFrom((await cookies()).get(THEME_COOKIE)?.value);
  const [actor, options] = await Promise.all([sessionActor(), siteOptions()]);
  const account = actor && { name: actor.name, isAdministrator: actor.isAdministrator };
  return (
    <html lang="en" data-theme={theme}>
      <body>
        <SiteHeader account={account} {...options} />
        {children}
      </body>
    </html>
  );
}
