import { blender } from "../signal.js";

export const run = blender(1000000);
export const input = 0;
