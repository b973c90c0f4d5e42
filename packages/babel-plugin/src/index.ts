// Babel's reader and builder, as a plugin. `babel.ts` is the entry point that users load.
export { createPlugin, plugin, type PluginHost } from "./plugin";
