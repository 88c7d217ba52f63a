// So that each page carries a few props for it, and not all its elements a second time.
"use client";

import { CircleUserRound } from "lucide-react";
import {
  accountPage,
  adminPage,
  coursesPage,
  helpPage,
  homePage,
  playgroundPage,
  practicePage,
  signInPage,
} from "../../../text/addresses";
import { Link } from "../../primitives/link";
import type { ReactNode } from "react";
import { SignOutButton } from "../account/sign-out-button";
import { buttonClass } from "../../primitives/button";
import { Logo } from "./logo";
import { NavLink } from "../../primitives/nav-link";
import styles from "./site-header.module.css";
import { ThemeButton } from "./theme-button";

interface SiteHeaderProps {
  account: { name: string; isAdministrator: boolean } | null;
  practiceOn: boolean;
  playgroundOn: boolean;
}

export function SiteHeader({ account, practiceOn, playgroundOn }: SiteHeaderProps): ReactNode {
  return (
    <header className={styles.header}>
      <a href="#content" className={styles.skip}>
        Skip to the content
      </a>
      <Link href={homePage()} className={styles.brand}>
        <Logo /> Statecraft
      </Link>
      <nav aria-label="Site" className={styles.links}>
        {account && <NavLink href={coursesPage()}>My courses</NavLink>}
        {practiceOn && <NavLink href={practicePage()}>Practice</NavLink>}
        {playgroundOn && <NavLink href={playgroundPage()}>Playground</NavLink>}
        {account?.isAdministrator && <NavLink href={adminPage()}>Admin</NavLink>}
        <NavLink href={helpPage()}>Help</NavLink>
      </nav>
      <div className={styles.account}>
        {account && (
          <Link href={accountPage()} className={buttonClass({ variant: "quiet", size: "small" })}>
            <CircleUserRound />
            <span className="visually-hidden">Account: </span>
            <span className={styles.name}>{account.name}</span>
          </Link>
        )}
        <ThemeButton />
        {account ? (
          <SignOutButton />
        ) : (
          <Link href={signInPage()} className={buttonClass({ size: "small" })}>
            Sign in
          </Link>
        )}
      </div>
    </header>
  );
}
