declare const a: any;
export const once = a * 2;
export const later = (b: any) => (b += a);
