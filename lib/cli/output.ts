let hasStatus = false;

/** Replaces the terminal's last line. The next output, or the end of the command, clears it. */
export function showStatus(text: string): void {
  if (text !== "" || hasStatus) process.stderr.write(`\r\x1b[K${text}`);
  hasStatus = text !== "";
}

/** Waits until the reader has taken the text, so that a slow pipe holds the work back. */
export function print(text: string): Promise<void> {
  showStatus("");
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (error && !isClosedPipe(error)) reject(error);
      else resolve();
    });
  });
}

/** A reader such as `head` may leave early. That is no fault of the command. */
function isClosedPipe({ code }: NodeJS.ErrnoException): boolean {
  return code === "EPIPE" || code === "ERR_STREAM_DESTROYED";
}

export function warn(line: string): void {
  showStatus("");
  process.stderr.write(`${visible(line)}\n`);
}

/** Names come from students' files, and must not steer the terminal. */
export function visible(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Lines that hold people's text. In JSON an escaped control character means the same. */
export function printLines(lines: readonly string[]): Promise<void> {
  return print(lines.map((line) => `${visible(line)}\n`).join(""));
}
