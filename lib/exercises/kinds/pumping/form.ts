import { gameForm } from "../../pumping-game/form";

export const EXPONENT_NAMES = ["p", "|x|", "|y|"];

export const pumpingForm = gameForm(EXPONENT_NAMES);
