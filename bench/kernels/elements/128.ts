import { blender } from "../signal.js";

export const run = blender(128);
export const input = 0;
