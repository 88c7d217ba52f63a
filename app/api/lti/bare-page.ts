import { randomUUID } from "node:crypto";

const STYLE = `
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif;
    background: light-dark(#f7f6f2, #12141a); color: light-dark(#1c1e26, #e9ebf1) }
  main { max-width: 32rem; margin: min(12vh, 5rem) auto 1rem; padding: 0 1rem; overflow-wrap: anywhere }
  header { font-weight: 600; color: light-dark(#3543b8, #a3b0ff) }
  h1 { margin: 0.25rem 0 0; font-size: 1.5rem; line-height: 1.25 }
  a, button { display: inline-block; padding: 0.6rem 1.1rem; border: 0; border-radius: 0.5rem;
    background: light-dark(#3543b8, #a3b0ff); color: light-dark(#ffffff, #12141a);
    font: inherit; font-weight: 600; text-decoration: none; cursor: pointer }`;

export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

interface BarePage {
  readonly title: string;
  readonly text: string;
  /** Markup, in which the caller has escaped each text. */
  readonly more?: string;
  readonly script?: string;
  readonly status?: number;
}

/**
 * A page for an LMS to show in its frame, or one that posts to it. The site's own pages may do
 * neither. Nothing on it changes anything here, so a frame cannot misuse a click.
 */
export function barePage({ title, text, more = "", script, status }: BarePage): Response {
  const nonce = randomUUID();
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="strict-origin">
<title>${escaped(title)} · Statecraft</title>
<style nonce="${nonce}">${STYLE}</style>
<main><header>Statecraft</header><h1>${escaped(title)}</h1><p>${escaped(text)}</p>${more}</main>
${script ? `<script nonce="${nonce}">${script}</script>` : ""}
</html>`;
  const own = `'nonce-${nonce}'`;
  return new Response(html, {
    status,
    headers: {
      "Content-Type": "text/html; charset=utf-8",
      "Content-Security-Policy": `default-src 'none'; script-src ${own}; style-src ${own}; base-uri 'none'`,
    },
  });
}
