export function step(bodies, centre, dt) {
  for (const { mesh, velocity } of bodies) {
    const { position } = mesh;
    velocity.x += (centre.x - position.x) * dt;
    velocity.y += (centre.y - position.y) * dt;
    velocity.z += (centre.z - position.z) * dt;
    position.x += velocity.x * dt;
    position.y += velocity.y * dt;
    position.z += velocity.z * dt;
  }
}
