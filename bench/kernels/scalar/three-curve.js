export function point(a, b, c, d, t) {
  const u = 1 - t;
  const ka = u * u * u,
    kb = 3 * u * u * t,
    kc = 3 * u * t * t,
    kd = t * t * t;
  return new Vector3(
    a.x * ka + b.x * kb + c.x * kc + d.x * kd,
    a.y * ka + b.y * kb + c.y * kc + d.y * kd,
    a.z * ka + b.z * kb + c.z * kc + d.z * kd,
  );
}
