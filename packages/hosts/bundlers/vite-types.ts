// The parts of Vite's and Vitest's interfaces that are used here.

export interface ResolvedConfig {
  root: string;
  command: "build" | "serve";
  cacheDir: string;
  plugins: { name: string; api?: unknown }[];
  environments?: Record<string, object | undefined>;
  define?: object;
  build: { ssr?: boolean | string; rollupOptions?: { external?: unknown } };
}

type DefineCacheKey = (generate: (module: { id: string }) => string) => void;

export interface VitestContext {
  vitest: { config: { coverage?: { enabled?: boolean } } };
  defineCacheKeyGenerator?: DefineCacheKey;
  experimental_defineCacheKeyGenerator?: DefineCacheKey;
}
