declare const LEVEL: any, process: any;
export const isLoud = LEVEL > 2 && process.env.NODE_ENV != "production";
export const turn = Math.PI * 2;
