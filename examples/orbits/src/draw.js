import { project } from "./physics.js";
import { camera } from "./system.js";

const stars = Array.from({ length: 220 }, () => [Math.random(), Math.random(), Math.random()]);

/** Paints the bodies and their trails, at the canvas's current size. */
export function draw(canvas, bodies, trails) {
  const { clientWidth: width, clientHeight: height } = canvas;
  // Setting the size also clears the canvas.
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext("2d");
  context.scale(devicePixelRatio, devicePixelRatio);

  context.fillStyle = "#cdd9ff";
  for (const [x, y, brightness] of stars) {
    context.globalAlpha = 0.1 + 0.6 * brightness ** 3;
    context.fillRect(x * width, y * height, 1.5, 1.5);
  }

  const zoom = 1.7 * Math.min(width, 1.15 * height);
  const onScreen = (point) => {
    const { x, y } = project(point, camera) * zoom;
    return [width / 2 + x, height / 2 - y];
  };
  bodies.forEach((body, index) => drawTrail(context, body, [...trails[index], body.position].map(onScreen)));
  for (const body of bodies) drawBody(context, body, onScreen(body.position), zoom / 1300);
}

function drawTrail(context, { color }, points) {
  context.strokeStyle = color;
  context.lineWidth = 1.6;
  for (let end = points.length; end > 1; end -= 4) {
    context.globalAlpha = 0.85 * (end / points.length) ** 2;
    context.beginPath();
    for (const point of points.slice(Math.max(0, end - 5), end)) context.lineTo(...point);
    context.stroke();
  }
}

function drawBody(context, { color, radius }, [x, y], scale) {
  const reach = 5 * radius * scale;
  const glow = context.createRadialGradient(x, y, 0, x, y, reach);
  glow.addColorStop(0, "#ffffff");
  glow.addColorStop(0.18, color);
  glow.addColorStop(0.22, `${color}60`);
  glow.addColorStop(0.5, `${color}18`);
  glow.addColorStop(1, `${color}00`);
  context.globalAlpha = 1;
  context.fillStyle = glow;
  context.fillRect(x - reach, y - reach, 2 * reach, 2 * reach);
}
