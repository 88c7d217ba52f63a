"use client";

import { contextFreePumpingForm } from "../../../exercises/kinds/context-free-pumping/form";
import { provideGame } from "../../kind-parts/pumping-game/game";

export default provideGame(contextFreePumpingForm, "uvⁱwxⁱy");
