// `hasSyncLoadHook` watches how Node loads this file.
export {};
