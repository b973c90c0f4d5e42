// `symops exec`: runs any command with symops in each of its processes.
export { exec } from "./command";
