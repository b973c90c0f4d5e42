import { setCurrentStack, stack, uv, vec3 } from "three/tsl"; // by hand: import { setCurrentStack, stack, sub, uv, vec3 } from "three/tsl";
import type { Node } from "three/webgpu";
import "symops/three/tsl"; // by hand:

function ripples(count: number): Node<"vec3"> {
  const [p, sum] = [uv(), vec3(0)];
  for (let i = 1; i < count; i++) {
    const wave = 1 - (p.x * i + p.y) / 4; // by hand: const wave = sub(1, p.x.mul(i).add(p.y).div(4));
    sum += (wave < 0.5).select(-wave, wave); // by hand: sum.addAssign(wave.lessThan(0.5).select(wave.negate(), wave));
    sum.x *= 0.5; // by hand: sum.x.mulAssign(0.5);
  }
  return sum;
}

/** The time is that of building nodes. The stack stands for the `Fn` that would collect the statements. */
export function run(rounds: number): number {
  let statements = 0;
  for (let round = 0; round < rounds; round++) {
    const body = stack();
    setCurrentStack(body);
    ripples(50);
    statements += body.nodes.length;
  }
  return statements;
}
export const input = 10;
