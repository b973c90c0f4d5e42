export function root(start, target, three) {
  let { re, im } = start;
  for (let step = 0; step < 12; step++) {
    const squareRe = re * re - im * im,
      squareIm = re * im + im * re;
    const topRe = squareRe * re - squareIm * im - target.re,
      topIm = squareRe * im + squareIm * re - target.im;
    const tripleRe = three.re * re - three.im * im,
      tripleIm = three.re * im + three.im * re;
    const slopeRe = tripleRe * re - tripleIm * im,
      slopeIm = tripleRe * im + tripleIm * re;
    const norm = slopeRe * slopeRe + slopeIm * slopeIm;
    re -= (topRe * slopeRe + topIm * slopeIm) / norm;
    im -= (topIm * slopeRe - topRe * slopeIm) / norm;
  }
  return new Complex(re, im);
}
