class Body {
  vx = 0.5;
  vy = -0.25;
  constructor(
    public x: number,
    public y: number,
    readonly mass: number,
  ) {}

  attract(other: Body, dt: number): void {
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    const squared = dx * dx + dy * dy + 0.01;
    const pull = dt / (squared * Math.sqrt(squared));
    this.vx += dx * other.mass * pull;
    this.vy += dy * other.mass * pull;
    other.vx -= dx * this.mass * pull;
    other.vy -= dy * this.mass * pull;
  }

  move(dt: number): void {
    this.x += this.vx * dt;
    this.y += this.vy * dt;
  }
}

export function run(steps: number): number {
  const bodies = Array.from(
    { length: 12 },
    (_, i) => new Body(Math.cos(i) * 3.5, Math.sin(i) * 2.5, 1.5 + i),
  );
  for (let step = 0; step < steps; step++) {
    for (let i = 0; i < bodies.length; i++) {
      for (let j = i + 1; j < bodies.length; j++) bodies[i].attract(bodies[j], 0.001);
    }
    for (const body of bodies) body.move(0.001);
  }
  return bodies[0].x;
}
export const input = 8000;
