/** Matches a comment that other tools look for before a file's first statement: a licence or a pragma. */
export const PRAGMA = /^..!|@(license|flow|jsx|jest-|vitest-|ts-nocheck|refresh)/;
