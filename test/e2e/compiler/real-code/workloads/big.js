module.exports = (Big) =>
  ["0.1", "2", "-7.25", "123456789.987654321", "1e-12"].flatMap((text) => {
    const x = new Big(text);
    return [x.abs().sqrt(), x.div(7), x.pow(9), x.mod(0.3), x.plus(x).minus(1), x.toFixed(3), x.cmp(2)].map(
      String,
    );
  });
