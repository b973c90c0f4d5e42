import symops from "symops/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [symops()] });
