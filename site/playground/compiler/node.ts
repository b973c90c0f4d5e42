// What symops asks of Node, and the packages that it depends on.
import * as codec from "@jridgewell/sourcemap-codec";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { dequal } from "dequal";
import { parseSync, visitorKeys } from "oxc-parser";
import path from "pathe";
import coerce from "semver/functions/coerce";
import satisfies from "semver/functions/satisfies";
import { fs } from "./disk";

interface Hash {
  update(text: string): Hash;
  digest(encoding?: "hex"): string | { readBigUInt64BE(): bigint };
}

function createHash(): Hash {
  const state = sha256.create();
  return {
    update(text) {
      state.update(new TextEncoder().encode(text));
      return this;
    },
    digest(encoding) {
      const hex = bytesToHex(state.digest());
      return encoding ? hex : { readBigUInt64BE: () => BigInt(`0x${hex.slice(0, 16)}`) };
    },
  };
}

/** A module of which any other member fails by name. */
const partOf = (name: string, members: object = {}): object =>
  new Proxy(members, {
    get(_, member) {
      if (member in members || member === "__esModule") return Reflect.get(members, member) as unknown;
      throw new Error(`This needs ${String(member)} of ${name}, which the playground does not have.`);
    },
  });

export const builtins = {
  "node:crypto": partOf("node:crypto", { createHash }),
  "node:fs": partOf("node:fs", fs),
  "node:module": partOf("node:module"),
  "node:os": partOf("node:os"),
  "node:path": path,
  "node:url": partOf("node:url"),
  "node:util": partOf("node:util", { isDeepStrictEqual: dequal }),
  "node:util/types": partOf("node:util/types"),
  "node:worker_threads": partOf("node:worker_threads"),
  "@jridgewell/sourcemap-codec": codec,
  "semver/functions/coerce": coerce,
  "semver/functions/satisfies": satisfies,
  "oxc-parser": { parseSync, visitorKeys, rawTransferSupported: () => false },
};

export const process = {
  env: { SYMOPS_CACHE: "off" },
  versions: {},
  stderr: { isTTY: false },
  cwd: () => "/",
};
