export const SEEDS = (process.env.COPIES_SEEDS ?? "201,202,203,204,205,206").split(",").map(Number);
export const CLASS = 300;

export const HOW_DRAWN = {
  "Placed freely": ["free", "jflap"],
  "Near a shared picture": ["lecture"],
  "In neat rows": ["neat"],
  "Placed by the site": ["text", "keyboard", "automatic"],
};

export interface Copy {
  readonly found: boolean;
  readonly hasWrong: boolean;
  readonly style?: string;
  readonly drags?: boolean;
}

export const found = (copies: readonly Copy[]): number =>
  copies.filter((copy) => copy.found).length;
