module.exports = (T) => {
  const knot = new T.TorusKnotGeometry(1, 0.3, 24, 6);
  knot.computeVertexNormals();
  const mesh = new T.Mesh(knot, new T.MeshBasicMaterial());
  mesh.quaternion.setFromEuler(new T.Euler(0.1, 0.2, 0.3)).slerp(new T.Quaternion(), 0.25);
  mesh.updateMatrixWorld();
  const hits = new T.Raycaster(new T.Vector3(5, 0.1, 0), new T.Vector3(-1, 0, 0)).intersectObject(mesh);
  const curve = new T.CatmullRomCurve3([0, 1, 2, 3].map((x) => new T.Vector3(x, x * x, -x)));
  const solid = new T.ExtrudeGeometry(new T.Shape().absarc(0, 0, 1, 0, 5), { depth: 2 });
  return [
    [...knot.attributes.normal.array],
    [...solid.attributes.position.array],
    mesh.matrixWorld.clone().invert(),
    hits.map((hit) => hit.distance),
    curve.getSpacedPoints(20),
    new T.Color("hsl(200, 50%, 40%)").lerp(new T.Color("tomato"), 0.3),
  ];
};
