export { JuryCase } from "./JuryCase";
