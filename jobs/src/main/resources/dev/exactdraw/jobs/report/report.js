// Draws each chart of the page from its data attributes.
"use strict";

const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 4 });
const full = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 15 });
const rounded = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 6 });
const isExtreme = (v) => v !== 0 && (Math.abs(v) < 1e-3 || Math.abs(v) >= 1e15);
const scientific = (v) => Number(v.toPrecision(4)).toExponential().replace("e+", "e");
const numbers = (text) => text.split(",").map((cell) => (cell === "" ? null : Number(cell)));
const colourOf = (name) => getComputedStyle(document.body).getPropertyValue("--" + name).trim();

// Short labels, unless that would make two of them the same.
function tickLabels(plot, ticks) {
  const short = ticks.map((v) => (v == null ? null : isExtreme(v) ? scientific(v) : compact.format(v)));
  const shown = short.filter((label) => label != null);
  return new Set(shown).size === shown.length ? short : ticks.map((v) => (v == null ? null : full.format(v)));
}

function seriesOptions({ kind, label, colour }) {
  const stroke = colourOf(colour);
  const value = (plot, v) => (v == null ? "–" : isExtreme(v) ? scientific(v) : rounded.format(v));
  const common = { label, stroke, value, points: { show: false } };
  switch (kind) {
    case "line":
      return { ...common, width: 2 };
    case "steps":
      return { ...common, width: 2, paths: uPlot.paths.stepped({ align: -1 }) };
    case "bars":
      return { ...common, width: 0, fill: stroke + "99", paths: uPlot.paths.bars({ size: [0.9, 60] }) };
    case "points":
      return { ...common, paths: () => null, points: { show: true, size: 5, fill: stroke } };
    default:
      return { ...common, width: 0, class: "edge" };
  }
}

function axisOptions(label, isLog, size) {
  const grid = { stroke: "#eaeef2", width: 1 };
  const axis = { label, size, grid, ticks: grid, values: tickLabels };
  if (isLog) {
    // Powers of ten alone, and no more than about eight of them.
    axis.splits = (plot, index, min, max) => {
      const [first, last] = [Math.ceil(Math.log10(min) - 1e-9), Math.floor(Math.log10(max) + 1e-9)];
      const stride = Math.max(1, Math.ceil((last - first) / 8));
      return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, i) => Number("1e" + (first + i * stride)));
    };
    axis.filter = (plot, ticks) => ticks;
  }
  return axis;
}

function draw(element) {
  const { x, xLabel, xLog, yLabel, yLog } = element.dataset;
  const xs = numbers(x);
  const names = [...element.querySelectorAll(".name")].map((name) => name.value);
  const series = [...element.querySelectorAll(".series")];
  const hasBars = series.some((s) => s.dataset.kind === "bars");

  const xAxis = axisOptions(xLabel, xLog === "true", 32);
  const xScale = { time: false, distr: xLog === "true" ? 3 : 1 };
  const xSeries = { label: xLabel, value: (plot, v) => (v == null ? "–" : (names[v] ?? full.format(v))) };
  xAxis.space = 80;
  if (names.length > 0) {
    xAxis.values = (plot, ticks) => ticks.map((v) => names[v] ?? null);
    xAxis.space = 24 + 7 * Math.max(...names.map((name) => name.length));
  }
  if (xs.every(Number.isInteger) && xs.at(-1) - xs[0] < 20) {
    xAxis.incrs = [1, 2, 5, 10, 20];
  }
  if (xLog !== "true" && (hasBars || names.length > 0 || xs.length === 1)) {
    const half = xs.length > 1 ? (xs.at(-1) - xs[0]) / (xs.length - 1) / 2 : Math.max(1, Math.abs(xs[0]) / 10);
    xScale.range = (plot, min, max) => [min - half, max + half];
  }
  const yScale = { distr: yLog === "true" ? 3 : 1 };
  if (yLog === "true") {
    yScale.range = (plot, min, max) =>
      min == null ? [0.1, 1] : [10 ** (Math.ceil(Math.log10(min)) - 1), 10 ** Math.ceil(Math.log10(max))];
  } else {
    yScale.range = (plot, min, max) => [Math.min(0, 1.05 * min), max > 0 ? 1.05 * max : 1];
  }

  const size = () => ({ width: element.clientWidth, height: 320 });
  const options = {
    ...size(),
    padding: [12, 32, 0, 0],
    scales: { x: xScale, y: yScale },
    axes: [xAxis, axisOptions(yLabel, yLog === "true", 64)],
    series: [xSeries, ...series.map((s) => seriesOptions(s.dataset))],
    bands: series.flatMap((s, i) =>
      s.dataset.kind === "high" ? [{ series: [i + 1, i], fill: colourOf(s.dataset.colour) + "38" }] : [],
    ),
  };
  const plot = new uPlot(options, [xs, ...series.map((s) => numbers(s.value))], element);
  addEventListener("resize", () => plot.setSize(size()));
}

document.querySelectorAll(".chart").forEach(draw);
