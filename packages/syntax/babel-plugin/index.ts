// Babel's reader and builder, as a plugin. The entry point that users load is `bundlers/src/babel.ts`.
export { createPlugin, definePlugin, isOurPlugin, type PluginHost } from "./plugin";
