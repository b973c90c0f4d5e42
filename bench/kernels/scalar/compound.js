export function centroid(points, weights) {
  let { x, y, z } = points[0];
  for (let i = 1; i < points.length; i++) {
    x += points[i].x * weights[i];
    y += points[i].y * weights[i];
    z += points[i].z * weights[i];
  }
  return new Vec(x, y, z);
}
