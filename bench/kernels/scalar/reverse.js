export function bezier(points, t) {
  const u = 1 - t,
    a = points[0],
    b = points[1],
    c = points[2];
  return new Vec(
    u * u * a.x + 2 * u * t * b.x + t * t * c.x,
    u * u * a.y + 2 * u * t * b.y + t * t * c.y,
    u * u * a.z + 2 * u * t * b.z + t * t * c.z,
  );
}
