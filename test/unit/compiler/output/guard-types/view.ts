export const twice = (a: any) => a * 2n;
export const label = (a: any) => a + " items";
