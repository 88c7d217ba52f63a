import * as z from "zod";
import { optionalText } from "../../base/text";

const OUT_OF_RANGE = "Give a mark from 0 to 100%.";

export const percentField = z.number(OUT_OF_RANGE).min(0, OUT_OF_RANGE).max(100, OUT_OF_RANGE);
export const commentField = optionalText("a comment", 10_000).default("");
