/** The build defines it. */
declare const MENU: Record<string, string>;

/** The source of each example, by its name. */
export const EXAMPLES = new Map(Object.entries(MENU));

export const exampleWith = (source: string): string | undefined =>
  [...EXAMPLES].find(([, text]) => text === source)?.[0];
