// The modules that compiled code imports.
import type { Settings } from "./options";

export const RUNTIME = "symops";

export function alarmModule({ uncompiled }: Pick<Settings, "uncompiled">): string {
  return `${RUNTIME}/uncompiled/${uncompiled}`;
}
