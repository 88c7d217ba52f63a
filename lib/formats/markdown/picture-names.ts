// An uploaded picture is named after its content, as in `![A tree](pictures/3f….png)`. So a text
// reads the same in every course and on every site, and beside an exported folder of pictures.
const NAME = String.raw`[\da-f]{32}\.(?:png|jpg)`;

export const PICTURE_FOLDER = "pictures/";

export function isPictureName(text: string): boolean {
  return new RegExp(`^${NAME}$`).test(text);
}

/** The name of the uploaded picture at this address, if it is one. */
export function pictureNameAt(address: string): string | undefined {
  const name = address.slice(PICTURE_FOLDER.length);
  return address.startsWith(PICTURE_FOLDER) && isPictureName(name) ? name : undefined;
}

export function picturesIn(text: string): string[] {
  const found = text.matchAll(new RegExp(`${PICTURE_FOLDER}(${NAME})`, "g"));
  return [...new Set([...found].map(([, name]) => name!))];
}
