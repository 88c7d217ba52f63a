"use client";

import { Link } from "./link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

interface NavLinkProps {
  href: string;
  /** The paths that it stands for, with all below them. By default its own. */
  covers?: readonly string[];
  children: ReactNode;
}

export function NavLink({ href, covers = [href], children }: NavLinkProps): ReactNode {
  const path = usePathname();
  const within = covers.some((prefix) => `${path}/`.startsWith(`${prefix}/`));
  return (
    <Link href={href} aria-current={path === href ? "page" : within || undefined}>
      {children}
    </Link>
  );
}
