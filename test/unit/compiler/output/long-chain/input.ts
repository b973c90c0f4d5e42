declare const a: any;
export const once = a + a + a + a + a + a + a + a + a + a + a + a + a + a;
export const guarded = (b: any) => b + b + b + b + b + b + b + b + b + b + b + b + b + b;
