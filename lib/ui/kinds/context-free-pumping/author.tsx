export { GameForm as ContextFreePumpingForm } from "../../kind-parts/pumping-game/author";
