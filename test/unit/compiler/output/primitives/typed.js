export function area(shape, k) {
    let total = 0;
    for (let i = 0; i < 3; i++)
        total += i * k;
    return "area " + shape.w * shape.h + total;
}
