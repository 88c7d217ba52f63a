"use client";

import { pumpingForm } from "../../../exercises/kinds/pumping/form";
import { provideGame } from "../../kind-parts/pumping-game/game";

export default provideGame(pumpingForm, "xyⁱz", [["|y|", "the length of y"]]);
