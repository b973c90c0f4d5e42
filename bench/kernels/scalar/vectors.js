export function step(particles, centre, dt) {
  for (const p of particles) {
    const { position: at, velocity: v } = p;
    const next = new Vec(
      v.x + ((centre.x - at.x) * 0.5 - v.x * 0.01) * dt,
      v.y + ((centre.y - at.y) * 0.5 - v.y * 0.01) * dt,
      v.z + ((centre.z - at.z) * 0.5 - v.z * 0.01) * dt,
    );
    p.velocity = next;
    p.position = new Vec(at.x + next.x * dt, at.y + next.y * dt, at.z + next.z * dt);
  }
}
