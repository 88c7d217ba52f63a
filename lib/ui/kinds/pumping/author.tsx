export { GameForm as PumpingForm } from "../../kind-parts/pumping-game/author";
