export const dot = (a: any, b: any) => a.x * b.x + a.y * b.y;
export const next = (rows: any, at: any) => rows.all[at()]++;
