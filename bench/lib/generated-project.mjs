import { createProject, ENTRY } from "./workspace.mjs";

const VEC = `export class Vec {
  constructor(readonly x: number, readonly y: number) {}
  [Symbol.add](other: Vec): Vec { return new Vec(this.x + other.x, this.y + other.y); }
  [Symbol.subtract](other: Vec): Vec { return new Vec(this.x - other.x, this.y - other.y); }
  [Symbol.multiply](k: number): Vec { return new Vec(this.x * k, this.y * k); }
  [Symbol.reverseMultiply](k: number): Vec { return new Vec(k * this.x, k * this.y); }
}`;

/** Each file imports two before it, and has classes, generics, number arithmetic and vector arithmetic. */
export function sourceFile(index, overloaded) {
  const either = (operators, methods) => (overloaded ? operators : methods);
  const [near, far] = [index - 1, index >> 1];
  const imports =
    index > 1
      ? `import { origin${near} as near, step${near}_0 as earlier } from "./file${near}";\nimport { origin${far} as far } from "./file${far}";`
      : "const near = new Vec(1, 2), far = near, earlier = (a: Vec, _b: Vec, _dt: number) => a;";
  const groups = Array.from({ length: 4 }, (_, part) => {
    const id = `${index}_${part}`;
    return `
export interface Item${id} { name: string; weight: number; at: Vec; tags?: string[] }

export function step${id}(position: Vec, velocity: Vec, dt: number): Vec {
  const drag = ${either("velocity * 0.1 + 2 * (position - near)", "velocity.multiply(0.1).add(position.subtract(near).reverseMultiply(2))")};
  const moved = ${either("position + (velocity - drag) * dt", "position.add(velocity.subtract(drag).multiply(dt))")};
  return earlier(moved, drag, dt / 2);
}

export class Store${id}<T extends Item${id}> {
  private readonly items = new Map<string, T>();
  add(item: T): this { this.items.set(item.name + ":" + item.weight, item); return this; }
  centre(): Vec {
    let sum = far, total = 0;
    for (const item of this.items.values()) {
      ${either("sum += item.at * item.weight", "sum = sum.add(item.at.multiply(item.weight))")};
      total += item.weight * (item.tags?.length ?? 1);
    }
    return total > 0 ? ${either("sum * (1 / total)", "sum.multiply(1 / total)")} : sum;
  }
  names(limit: number): string[] {
    return [...this.items.values()].filter((item) => item.weight < limit).map((item) => \`\${item.name} \${item.at.x - item.at.y}\`);
  }
}`;
  });
  // Every twentieth origin is annotated, which bounds how deep the checker's own recursion goes.
  const origin = `export const origin${index}${index % 20 ? "" : ": Vec"} = ${either("near + far * 0.5", "near.add(far.multiply(0.5))")};`;
  return `import { Vec } from "./vec";\n${imports}\n${origin}\n${groups.join("\n")}\n`;
}

/** A project with overloads in every file, or its twin of method calls, which has no overloads. */
export function generatedProject({ files, overloaded, plugin, folders }) {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    declaration: true,
    skipLibCheck: true,
    rootDir: "src",
    outDir: "out",
    plugins: plugin ? [ENTRY] : [],
  };
  const sources = Array.from({ length: files - 1 }, (_, i) => [
    `src/file${i + 1}.ts`,
    sourceFile(i + 1, overloaded),
  ]);
  const vec = overloaded ? VEC : VEC.replace(/\[Symbol\.(\w+)\]/g, "$1");
  return createProject(
    {
      "tsconfig.json": { compilerOptions, include: ["src"] },
      "src/vec.ts": vec,
      ...Object.fromEntries(sources),
    },
    folders,
  );
}
