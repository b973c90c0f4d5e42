export class Box {
  static unit: any;
  size = Box.unit * Box.unit;
  grown = (Box.unit.box().size += 1);
}
export function area(side: any, result = side * side) {
  return result;
}
