export function shade(normal, light, eye, paint, glint) {
  const facing = normal.x * light.x + normal.y * light.y + normal.z * light.z;
  const k = 2 * facing;
  const shine =
    (normal.x * k - light.x) * eye.x + (normal.y * k - light.y) * eye.y + (normal.z * k - light.z) * eye.z;
  const lit = Math.max(facing, 0),
    gloss = shine * shine;
  return new Vec(
    paint.x * 0.125 + paint.x * lit + glint.x * gloss,
    paint.y * 0.125 + paint.y * lit + glint.y * gloss,
    paint.z * 0.125 + paint.z * lit + glint.z * gloss,
  );
}
