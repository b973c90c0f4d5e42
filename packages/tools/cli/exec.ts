export { exec as run } from "../../hosts/exec";
