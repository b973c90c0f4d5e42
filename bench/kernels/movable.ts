/** A vector with an in-place method. */
export class Movable {
  constructor(
    public x: number,
    public y: number,
    public z: number,
  ) {}
  [Symbol.subtract](other: Movable): Movable {
    return new Movable(this.x - other.x, this.y - other.y, this.z - other.z);
  }
  [Symbol.multiply](k: number): Movable {
    return new Movable(this.x * k, this.y * k, this.z * k);
  }
  [Symbol.addAssign](other: Movable): void {
    this.x += other.x;
    this.y += other.y;
    this.z += other.z;
  }
}
