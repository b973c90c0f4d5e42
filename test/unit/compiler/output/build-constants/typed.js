import { greaterThan as _$greaterThan } from "symops";
export const isLoud = (typeof LEVEL === "number" ? LEVEL > 2 : _$greaterThan(LEVEL, 2)) && process.env.NODE_ENV != "production";
export const turn = Math.PI * 2;
