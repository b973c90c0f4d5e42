import { blender } from "../signal.js";

export const run = blender(4096);
export const input = 0;
