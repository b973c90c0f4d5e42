import symops from "symops/vite";
import { defineConfig } from "vite";

// With the types in physics.js, its expressions are fused.
export default defineConfig({ plugins: [symops({ types: true })] });
