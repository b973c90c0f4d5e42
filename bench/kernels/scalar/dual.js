export function curve({ value, slope }, a, b) {
  const square = value * value,
    squareSlope = slope * value + value * slope;
  const topSlope = squareSlope * value + square * slope - (a.slope * value + a.value * slope);
  const bottom = square + b.value;
  const quotient = (square * value - a.value * value) / bottom;
  return new Dual(quotient, (topSlope - quotient * (squareSlope + b.slope)) / bottom);
}
