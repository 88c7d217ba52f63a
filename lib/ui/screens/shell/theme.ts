export const THEME_COOKIE = "statecraft-theme";

/** `undefined` follows the system. */
export function themeFrom(cookie: string | undefined): "light" | "dark" | undefined {
  return cookie === "light" || cookie === "dark" ? cookie : undefined;
}
