import { NodeMaterial, QuadMesh, WebGPURenderer } from "three/webgpu";
import { planet, sunAngle } from "./planet";
import source from "./planet?raw";

const canvas = document.querySelector("canvas")!;
const slider = document.querySelector("input")!;
document.querySelector("code")!.textContent = source;

const renderer = new WebGPURenderer({ canvas });
renderer.setPixelRatio(devicePixelRatio);
renderer.setSize(480, 480, false);
await renderer.init();

const material = new NodeMaterial();
material.colorNode = planet();
const screen = new QuadMesh(material);

function draw(): void {
  sunAngle.value = (slider.valueAsNumber * Math.PI) / 180;
  screen.render(renderer);
}
slider.addEventListener("input", draw);
draw();
canvas.dataset.drawn = "";
