// Draws each figure from the JSON inside it. Figures are drawn one at a time, so that the page opens at once, and any
// that are still waiting are drawn before the page is printed.

const SVG = "http://www.w3.org/2000/svg";
const ruler = document.createElement("canvas").getContext("2d");
ruler.font = "12px " + FONT;
const widthOf = (words) => ruler.measureText(words).width;
const figures = (value) => Number(value.toPrecision(6)).toLocaleString("en-US", { maximumSignificantDigits: 6 });

// Finds round limits and a tick interval for one axis, wide enough for every series.
function scale(chart, side, ticks) {
  const marks = chart.series.map((series) => MARKS[series.mark]);
  let [min, max] = marks.some((mark) => mark.zero === side) ? [0, 0] : [Infinity, -Infinity];
  chart.series.forEach((series, i) => series.data.forEach((datum) => marks[i][side].forEach((place) => {
    min = Math.min(min, datum[place] ?? min);
    max = Math.max(max, datum[place] ?? max);
  })));
  if (marks.some((mark) => mark.tight)) {
    return { min, max, bare: true };
  }
  if (chart[side].log) {
    return { min: 10 ** Math.floor(Math.log10(min)), max: 10 ** (Math.floor(Math.log10(max)) + 1) };
  }
  const span = Math.max(max - min, Math.abs(max) * 0.004) || 1;
  const room = span * Math.max(0.015, ...marks.map((mark) => mark.margin ?? 0));
  const power = 10 ** Math.floor(Math.log10(span / ticks));
  const interval = Number((power * [1, 2, 5, 10].find((step) => step * power >= span / ticks)).toPrecision(1));
  const round = (steps) => Number((steps * interval).toPrecision(12));
  return { min: round(Math.floor((min >= 0 ? Math.max(0, min - room) : min - room) / interval)), max: round(Math.ceil((max + room) / interval)), interval };
}

function tick(value, limits) {
  const decimals = limits.interval ? Math.max(0, -Math.floor(Math.log10(limits.interval))) : 0;
  return decimals > 0 && decimals < 8 ? (Math.abs(value) < limits.interval / 2 ? 0 : value).toFixed(decimals) : figures(value);
}

function axis(spec, limits, nameGap) {
  const common = {
    name: spec.label, nameLocation: "middle", nameGap, nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: { show: !limits.bare, onZero: false, lineStyle: { color: "#5c6570" } },
    axisTick: { show: !limits.bare }, splitLine: { show: !limits.bare, lineStyle: { color: "#e4e7eb" } },
  };
  if (spec.rows.length > 0) {
    const axisLabel = { color: INK, interval: 0, width: nameGap - 24, overflow: "truncate", formatter: (row) => spec.rows[row] };
    return { ...common, type: "category", inverse: true, data: spec.rows.map((name, row) => String(row)), axisLabel };
  }
  const axisLabel = { show: !limits.bare, color: INK, margin: 10, formatter: (value) => tick(value, limits) };
  return { ...common, type: spec.log ? "log" : "value", min: limits.min, max: limits.max, interval: limits.interval, minorTick: { show: spec.log, splitNumber: 9 }, axisLabel };
}

// Returns a tooltip as an element, because the library would take a string, and so a wall's name, as HTML.
function tooltip(point) {
  const tip = document.createElement("span");
  const value = point.data.value ?? point.data;
  const numbers = (point.seriesType === "scatter" && point.name ? value.slice(0, 1) : value.slice(0, 2)).map(figures);
  tip.textContent = [point.data.words || point.seriesName, numbers.join(", ")].filter(Boolean).join(": ");
  return tip;
}

// Describes a series' entry in the legend.
// By default the library stretches a marker to the entry's width, and puts a dot on a line that has none.
function legendEntry(series) {
  const icon = { triangle: "path://M5 0L10 10H0Z", diamond: "path://M5 0L10 5L5 10L0 5Z", rect: "path://M0 0H10V10H0Z" }[series.mark === "points" ? plainSymbol(series) : styleOf(series).symbol];
  if (["points", "range", "result"].includes(series.mark)) {
    return { name: series.name, icon, itemStyle: { borderWidth: series.mark === "points" && series.style !== 0 ? 1.2 : 0 } };
  }
  return ["curve", "contour", "level", "upright"].includes(series.mark) ? { name: series.name, itemStyle: { opacity: 0 } } : series.name;
}

function legendHeight(names, width) {
  let [lines, used] = [names.length > 0 ? 1 : 0, 0];
  for (const item of names.map((name) => widthOf(name) + 49)) {
    [lines, used] = used > 0 && used + item - 14 > width ? [lines + 1, item] : [lines, used + item];
  }
  return lines * 26;
}

function layout(chart, half, width) {
  const rows = chart.y.rows;
  const x = scale(chart, "x", half ? 6 : 10);
  const y = rows.length > 0 ? {} : scale(chart, "y", 7);
  const labels = rows.length > 0 ? rows : y.bare ? ["0.000"] : [tick(y.min, y), tick(y.max, y)];
  const gap = Math.min(260, Math.max(...labels.map(widthOf))) + (rows.length > 0 ? 26 : 20);
  const listed = chart.series.filter((series) => series.name && !MARKS[series.mark].unlisted?.(series));
  const top = legendHeight(listed.map((series) => series.name), width - 20) + 12;
  const bottom = top + (rows.length > 0 ? Math.max(64, rows.length * 25) : half ? 240 : 310);
  const lane = (series, pitch) => {
    const peers = chart.series.filter((other) => other.mark === series.mark);
    return (peers.indexOf(series) - (peers.length - 1) / 2) * pitch;
  };
  return { width, height: bottom + 52, top, bottom, gap, listed, rows, x, y, lane };
}

function option(chart, frame) {
  return {
    animation: false, backgroundColor: "#ffffff", textStyle: { fontFamily: FONT },
    grid: { left: frame.gap + 20, right: Math.max(16, widthOf(tick(frame.x.max, frame.x)) / 2 + 4), top: frame.top, bottom: frame.height - frame.bottom },
    legend: { data: frame.listed.map(legendEntry), top: 0, itemWidth: 30, itemHeight: 11, itemGap: 14, selectedMode: false, textStyle: { color: INK } },
    tooltip: { confine: true, formatter: tooltip, textStyle: { fontSize: 12 } },
    xAxis: axis(chart.x, frame.x, 32),
    yAxis: axis(chart.y, frame.y, frame.gap),
    series: chart.series.flatMap((series) => MARKS[series.mark].draw(series, frame)),
  };
}

// Lowers the g of each γg in a drawing, since Unicode has no subscript g.
function subscripts(svg) {
  for (const label of svg.querySelectorAll("text")) {
    const [first, ...rest] = label.textContent.split("γg");
    if (rest.length > 0 && label.childElementCount === 0) {
      label.replaceChildren(first, ...rest.flatMap((after) => {
        const [low, back] = [0, 1].map(() => document.createElementNS(SVG, "tspan"));
        low.setAttribute("dy", 3);
        low.setAttribute("font-size", 10);
        low.textContent = "g";
        back.setAttribute("dy", -3);
        back.textContent = after;
        return ["γ", low, back];
      }));
    }
  }
}

// Returns a drawing as the text of an SVG file, with its title above it.
function standalone(svg, title, { width, height }) {
  const copy = svg.cloneNode(true);
  const add = (tag, attributes) => {
    const element = document.createElementNS(SVG, tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    copy.prepend(element);
    return element;
  };
  const size = Math.min(15, (10.5 * width) / widthOf(title)).toFixed(1);
  add("text", { x: width / 2, y: -14, fill: INK, "text-anchor": "middle", "font-family": FONT, "font-size": size, "font-weight": "bold" }).textContent = title;
  add("rect", { y: -38, width, height: height + 38, fill: "#ffffff" });
  subscripts(copy);
  copy.removeAttribute("style");
  copy.setAttribute("viewBox", `0 -38 ${width} ${height + 38}`);
  copy.setAttribute("height", height + 38);
  return new XMLSerializer().serializeToString(copy) + "\n";
}

function save(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "image/svg+xml" }));
  link.download = name;
  link.click();
}

// Makes room for a figure now, so that the page does not jump, and returns what draws it.
function prepare(figure, index) {
  const chart = JSON.parse(figure.querySelector("script").textContent);
  const half = figure.classList.contains("half");
  const frame = layout(chart, half, Number(figure.dataset.width) || (half ? 426 : 880));
  const plot = document.createElement("div");
  plot.className = "plot";
  plot.style.cssText = `width: ${frame.width}px; height: ${frame.height}px`;
  plot.setAttribute("role", "img");
  plot.setAttribute("aria-label", chart.title);
  figure.prepend(plot);
  return () => {
    const drawing = echarts.init(plot, null, { renderer: "svg", width: frame.width, height: frame.height });
    drawing.setOption(option(chart, frame));
    const svg = plot.querySelector("svg");
    svg.setAttribute("viewBox", `0 0 ${frame.width} ${frame.height}`);
    subscripts(svg);
    const button = document.createElement("button");
    button.textContent = "Save as SVG";
    button.addEventListener("click", () => save(`figure-${index + 1}.svg`, standalone(svg, chart.title, frame)));
    figure.querySelector("figcaption").append(button);
  };
}

const waiting = [...document.querySelectorAll("figure")].map(prepare);

function drawNext() {
  if (waiting.length > 0) {
    setTimeout(drawNext);
    waiting.shift()();
  }
}

addEventListener("beforeprint", () => waiting.splice(0).forEach((draw) => draw()));
drawNext();
