export function step(masses, stiffness, damping, dt) {
  for (const { position, velocity, rest } of masses) {
    velocity.x += ((rest.x - position.x) * stiffness - velocity.x * damping) * dt;
    velocity.y += ((rest.y - position.y) * stiffness - velocity.y * damping) * dt;
    velocity.z += ((rest.z - position.z) * stiffness - velocity.z * damping) * dt;
    position.x += velocity.x * dt;
    position.y += velocity.y * dt;
    position.z += velocity.z * dt;
  }
}
