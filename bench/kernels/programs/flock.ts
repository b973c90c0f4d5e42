// Birds that keep apart, keep pace and keep together.
import { Vec2 } from "../algebra.js";

class Bird {
  constructor(public position: Vec2, public velocity: Vec2) {}
}

function limit(v: Vec2, most: number): Vec2 {
  const size = v.length;
  return size > most ? v * (most / size) : v; // by hand: return size > most ? v.multiply(most / size) : v;
}

function steer(bird: Bird, flock: Bird[]): Vec2 {
  let centre = new Vec2(0, 0);
  let heading = new Vec2(0, 0);
  let away = new Vec2(0, 0);
  let neighbours = 0;
  for (const other of flock) {
    const offset = bird.position - other.position; // by hand: const offset = bird.position.subtract(other.position);
    const distance = offset.length;
    if (other === bird || distance > 40) continue;
    centre += other.position; // by hand: centre = centre.add(other.position);
    heading += other.velocity; // by hand: heading = heading.add(other.velocity);
    if (distance < 15) {
      away += offset / (distance * distance + 0.1); // by hand: away = away.add(offset.divide(distance * distance + 0.1));
    }
    neighbours++;
  }
  if (neighbours === 0) return away;
  const together = centre / neighbours - bird.position; // by hand: const together = centre.divide(neighbours).subtract(bird.position);
  const inStep = heading / neighbours - bird.velocity; // by hand: const inStep = heading.divide(neighbours).subtract(bird.velocity);
  return limit(together * 0.01 + inStep * 0.1 + away * 1.5, 0.5); // by hand: return limit(together.multiply(0.01).add(inStep.multiply(0.1)).add(away.multiply(1.5)), 0.5);
}

export function run(frames: number): number {
  const flock = Array.from({ length: 80 }, (_, i) => new Bird(new Vec2((i * 37.3) % 120, (i * 17.7) % 90), new Vec2(Math.cos(i), Math.sin(i))));
  for (let frame = 0; frame < frames; frame++) {
    for (const bird of flock) {
      bird.velocity = limit(bird.velocity + steer(bird, flock), 3); // by hand: bird.velocity = limit(bird.velocity.add(steer(bird, flock)), 3);
      bird.position += bird.velocity; // by hand: bird.position = bird.position.add(bird.velocity);
    }
  }
  return flock[5].position.length;
}
export const input = 30;
