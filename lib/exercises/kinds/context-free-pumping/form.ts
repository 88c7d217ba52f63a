import { gameForm } from "../../pumping-game/form";

export const EXPONENT_NAMES = ["p"];

export const contextFreePumpingForm = gameForm(EXPONENT_NAMES);
