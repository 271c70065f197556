import { read } from "./files.js";
import { DATA } from "./needs.js";

const polynomial = (degree) => `y = ${Array.from({ length: degree + 1 }, (_, i) => `b${i}*x^${i}`).join(" + ")}`;

/** The files of the linear problems give their models in words, or with gaps. */
export const LINEAR = {
  Norris: polynomial(1),
  Pontius: polynomial(2),
  NoInt1: "y = b1*x",
  NoInt2: "y = b1*x",
  Filip: polynomial(10),
  Longley: "y = b0 + b1*x1 + b2*x2 + b3*x3 + b4*x4 + b5*x5 + b6*x6",
  ...Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`Wampler${n}`, polynomial(5)])),
};

export const NONLINEAR = `Bennett5 BoxBOD Chwirut1 Chwirut2 DanWood ENSO Eckerle4 Gauss1 Gauss2 Gauss3 Hahn1 Kirby2
  Lanczos1 Lanczos2 Lanczos3 MGH09 MGH10 MGH17 Misra1a Misra1b Misra1c Misra1d Nelson Rat42 Rat43 Roszman1
  Thurber`.split(/\s+/);

/** One of NIST's Statistical Reference Datasets: its equation in our notation, its data and its certified values. */
export function nistProblem(name) {
  const file = read(DATA, "nist", `${name}.dat`);
  const cells = (text) => text.trim().split(/\s+/);
  const [heading, ...rows] = file
    .slice(file.lastIndexOf("Data:") + 5)
    .trim()
    .split("\n")
    .map(cells);
  const series = Object.fromEntries(heading.map((column, j) => [column, rows.map((row) => Number(row[j]))]));
  const certified = [...file.matchAll(/^ +b(\d+) +=? *(-?[\d.].*)$/gim)].map(([, label, figures]) => {
    const numbers = cells(figures).map(Number);
    return { label, starts: numbers.slice(0, -2), value: numbers.at(-2), standardError: numbers.at(-1) };
  });
  const formula = LINEAR[name] ?? /^ +((?:y|log\[y\]) += .*?)\+ +e\s/ms.exec(file)[1];
  const equation = formula
    .replace(/\s+/g, " ")
    .replaceAll("**", "^")
    .replaceAll("[", "(")
    .replaceAll("]", ")")
    .replace(/(?:arc(?=tan))?(sin|cos|tan)/g, (_, name) => (name === "tan" ? "@atan" : `@${name}`))
    .replaceAll("pi", Math.PI)
    .replace(/b(\d+)/g, "C($1)");
  const options = { data: { periods: rows.map((_, t) => t + 1), series }, from: 1, to: rows.length };
  const startingAt = (values) =>
    `${equation}\n@START ${certified.map(({ label }, j) => `C(${label}) = ${values[j]}`).join(", ")}`;
  const sumOfSquares = Number(/Residual Sum of Squares: +(\S+)/.exec(file)?.[1]);
  return { equation, startingAt, options, certified, sumOfSquares };
}

/** The fewest digits in which estimates agree with the certified ones. */
export function digitsOf(coefficients, certified, key = "value") {
  const digits = certified.map((one) => {
    const ours = coefficients.find(({ name }) => name === `y.${one.label}`)[key];
    return -Math.log10(Math.abs(ours - one[key]) / (Math.abs(one[key]) || 1));
  });
  return Math.min(...digits);
}
