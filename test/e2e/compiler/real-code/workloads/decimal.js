module.exports = (Decimal) => {
  Decimal.set({ precision: 60 });
  return ["0.1", "2", "-7.25", "123456789.987654321", "1e-30", "0x1.8p3"].flatMap((text) => {
    const x = new Decimal(text);
    const unary = ["sqrt", "cbrt", "ln", "sin", "atan", "toFraction", "toBinary", "round"].map((name) =>
      x[name](),
    );
    return [...unary, x.div(7), x.pow(1.5), x.mod(0.3), x.times(x).minus(1), x.cmp(2)].map(String);
  });
};
