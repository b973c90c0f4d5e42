// Reanimated runs a worklet on the UI thread: a function with its directive, or one that is given to its hooks.
import type { NativeLibrary } from "./libraries";

export const WORKLET = "worklet";

export const WORKLET_LIBRARY: NativeLibrary = {
  modules: ["react-native-reanimated", "react-native-worklets"],
  names:
    /^(useAnimated(Style|Props|Reaction|ScrollHandler)|useDerivedValue|useFrameCallback|(run|schedule)OnUI(Sync|Async)?)$/,
  takes: "functions",
};
