/** Long enough for any browser to have started the download. */
const URL_LIFE_MS = 60_000;

/** Hands a file that the page has made to the browser's downloads. */
export function saveFile(file: File): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: file.name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFE_MS);
}
