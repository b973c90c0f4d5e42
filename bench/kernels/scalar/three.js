export function step(particles, centre, dt) {
  for (const p of particles) {
    const { position: at, velocity: v } = p;
    const next = new Vector3(
      v.x + (centre.x - at.x) / 64,
      v.y + (centre.y - at.y) / 64,
      v.z + (centre.z - at.z) / 64,
    );
    p.velocity = next;
    p.position = new Vector3(at.x + next.x * dt, at.y + next.y * dt, at.z + next.z * dt);
  }
}
