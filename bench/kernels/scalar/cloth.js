export function relax(now, before, gravity, dt) {
  for (let i = 1; i < now.length - 1; i++) {
    const [left, p, right, old] = [now[i - 1], now[i], now[i + 1], before[i]];
    before[i] = new Vec(
      p.x + (p.x - old.x) * 0.99 + (left.x + right.x - p.x * 2) * 0.25 + gravity.x * (dt * dt),
      p.y + (p.y - old.y) * 0.99 + (left.y + right.y - p.y * 2) * 0.25 + gravity.y * (dt * dt),
      p.z + (p.z - old.z) * 0.99 + (left.z + right.z - p.z * 2) * 0.25 + gravity.z * (dt * dt),
    );
  }
}
