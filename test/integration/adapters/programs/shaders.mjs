// The text that three generates for a shader, with no GPU.
import { Fn } from "three/tsl";
import { Mesh, NodeMaterial, PerspectiveCamera, PlaneGeometry, Scene, WebGPURenderer } from "three/webgpu";

function shaderOf(body, forceWebGL) {
  const renderer = new WebGPURenderer({ canvas: { width: 1, height: 1, style: {} }, forceWebGL });
  // These stand in for what `init` would get from a device.
  renderer.hasFeature = () => false;
  renderer._bindings = { getSharedBindGroup: (group) => group };
  renderer.backend.extensions = { has: () => false };
  const material = new NodeMaterial();
  material.fragmentNode = Fn(body)();
  const builder = renderer.backend.createNodeBuilder(new Mesh(new PlaneGeometry(), material), renderer);
  Object.assign(builder, { scene: new Scene(), camera: new PerspectiveCamera() });
  return builder.build().fragmentShader;
}

/** The WGSL and the GLSL of a fragment shader. */
export const shadersOf = (body) => [shaderOf(body, false), shaderOf(body, true)];
