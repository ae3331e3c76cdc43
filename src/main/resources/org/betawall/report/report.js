// Draws each figure from the JSON inside it. Figures are drawn one at a time, so that the page opens at once, and any
// that are still waiting are drawn before the page is printed.

const SVG = "http://www.w3.org/2000/svg";

// The widths of a figure on paper and on a large screen. One that is narrower than NARROW is laid out for a phone.
const [FULL, HALF, NARROW] = [880, 426, 420];
const figures = (value) => Number(value.toPrecision(6)).toLocaleString("en-US", { maximumSignificantDigits: 6 });

// Finds round limits and a tick interval for one axis, wide enough for every series and for its labels.
function scale(chart, side, ticks, pixels) {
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
  const range = Math.max(max - min, Math.abs(max) * 0.004) || 1;
  const room = range * Math.max(0.015, ...marks.map((mark) => (mark.margin && pixels ? mark.margin / Math.max(80, pixels - 2 * mark.margin) : 0)));
  const span = marks.some((mark) => mark.margin) ? range + room : range;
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
    name: spec.label, nameLocation: "middle", nameGap, nameTextStyle: { color: INK, fontSize: 13, lineHeight: 14 },
    axisLine: { show: !limits.bare, onZero: false, lineStyle: { color: "#5c6570" } },
    axisTick: { show: !limits.bare }, splitLine: { show: !limits.bare, lineStyle: { color: "#e4e7eb" } },
  };
  if (spec.rows.length > 0) {
    const axisLabel = { color: INK, interval: 0, lineHeight: 13, width: nameGap - 24, overflow: "truncate", formatter: (row) => spec.rows[row] };
    const splitArea = { show: true, interval: 0, areaStyle: { color: ["rgba(27,31,36,0.04)", "rgba(255,255,255,0)"] } };
    return { ...common, type: "category", inverse: true, data: spec.rows.map((name, row) => String(row)), axisLabel, splitArea, splitLine: { show: false } };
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
  const icon = { triangle: "path://M5 0L10 10H0Z", diamond: "path://M5 0L10 5L5 10L0 5Z", rect: "path://M0 0H10V10H0Z" }[plainSymbol(series)];
  if (series.mark === "range" && styleOf(series).symbol.startsWith("empty")) {
    return { name: series.name, icon: icon ?? "circle", itemStyle: { color: "#ffffff", borderColor: styleOf(series).color, borderWidth: 1.5 } };
  }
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
  return lines * 26 + 13 * names.reduce((more, name) => more + wrapped(name, width - 40).length - 1, 0);
}

// Breaks words into lines of that many pixels. A single word that is longer stays whole.
function wrapped(words, width) {
  const lines = [];
  for (const word of words.split(" ")) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= width) {
      lines[lines.length - 1] = longer;
    } else {
      lines.push(word);
    }
  }
  return lines;
}

function layout(chart, half, width) {
  const narrow = width < NARROW;
  const rows = chart.y.rows;
  const y = rows.length > 0 ? {} : scale(chart, "y", 7);
  const room = Math.min(260, 0.38 * width);
  const names = rows.map((row) => wrapped(row, room).slice(0, 4));
  const labels = rows.length > 0 ? names.flat() : y.bare ? ["0.00"] : [tick(y.min, y), tick(y.max, y)];
  const gap = Math.min(room, Math.max(...labels.map(widthOf))) + (rows.length > 0 ? 26 : 20);
  // On a phone the names of the rows need the room of the axis's own name.
  const named = !narrow || rows.length === 0;
  const left = named ? gap + 20 : gap - 14;
  const x = scale(chart, "x", Math.max(3, Math.min(half ? 6 : 10, Math.floor((width - left) / 55))), width - left);
  const caption = wrapped(chart.x.label, (width - left) / 1.1);
  const listed = chart.series.filter((series) => series.name && !MARKS[series.mark].unlisted?.(series));
  const top = legendHeight(listed.map((series) => series.name), width - 20) + 12;
  const peers = (series) => chart.series.filter((other) => other.mark === series.mark);
  const lanes = Math.max(...chart.series.filter((series) => ["range", "bar"].includes(series.mark)).map((series) => peers(series).length), 1);
  const pitch = Math.max(25, lanes * LANE + (lanes > 1 ? 16 : 0), ...names.map((lines) => 13 * lines.length + 6));
  const bottom = top + (rows.length > 0 ? Math.max(64, rows.length * pitch) : half || narrow ? 240 : 310);
  const lane = (series, step) => (peers(series).indexOf(series) - (peers(series).length - 1) / 2) * step;
  return { width, height: bottom + 38 + 14 * caption.length, top, bottom, left, gap, named, caption, listed, rows, names, x, y, lane };
}

function option(chart, frame) {
  const rows = frame.names.map((lines) => lines.join("\n"));
  return {
    animation: false, backgroundColor: "#ffffff", textStyle: { fontFamily: FONT },
    grid: { left: frame.left, right: Math.max(16, widthOf(tick(frame.x.max, frame.x)) / 2 + 4), top: frame.top, bottom: frame.height - frame.bottom },
    legend: {
      data: frame.listed.map(legendEntry), top: 0, itemWidth: 30, itemHeight: 11, itemGap: 14, selectedMode: false, textStyle: { color: INK, lineHeight: 13 },
      formatter: (name) => wrapped(name, frame.width - 60).join("\n"),
    },
    tooltip: { confine: true, formatter: tooltip, textStyle: { fontSize: 12 } },
    xAxis: axis({ ...chart.x, label: frame.caption.join("\n") }, frame.x, 32),
    yAxis: axis({ ...chart.y, label: frame.named ? chart.y.label : "", rows }, frame.y, frame.gap),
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

// Returns a button that saves what `content` returns as a file.
function saver(words, name, type, content) {
  const button = document.createElement("button");
  button.textContent = words;
  button.addEventListener("click", (event) => {
    event.preventDefault();
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([content()], { type }));
    link.download = name;
    link.click();
  });
  return button;
}

// Whether a figure of half the page's width has another beside it.
function isPaired(figure) {
  const isHalf = (element) => element?.matches("figure.half");
  let before = 0;
  for (let other = figure.previousElementSibling; isHalf(other); other = other.previousElementSibling) {
    before++;
  }
  return isHalf(figure) && (before % 2 === 1 || isHalf(figure.nextElementSibling));
}

let isPrinting = false;

// Makes room for a figure now, so that the page does not jump, and returns what draws it. An earlier drawing is removed.
function prepare(figure, index) {
  const chart = JSON.parse(figure.querySelector("script").textContent);
  const half = figure.classList.toggle("half", Boolean(isPaired(figure)));
  const usual = half ? HALF : FULL;
  const available = isPrinting ? usual : figure.clientWidth - parseFloat(getComputedStyle(figure).paddingRight);
  const frame = layout(chart, half, Number(figure.dataset.width) || Math.min(FULL, available) || usual);
  figure.querySelectorAll(".plot").forEach((old) => echarts.dispose(old));
  figure.querySelectorAll(".plot, button").forEach((old) => old.remove());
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
    figure.querySelector("figcaption").append(saver("Save as SVG", `figure-${index + 1}.svg`, "image/svg+xml", () => standalone(svg, chart.title, frame)));
  };
}

// Marks a table that report.css sets as a list on a phone: one with sentences in it, or with few rows and many columns.
function stack(table) {
  const cells = [...table.querySelectorAll("td")];
  const isSquat = table.rows.length <= 7 && table.rows[0].cells.length > 4;
  if (isSquat || (table.rows[0].cells.length > 2 && cells.some((cell) => cell.textContent.length > 50))) {
    table.classList.add("stacked");
    cells.forEach((cell) => (cell.dataset.heading = table.rows[0].cells[cell.cellIndex].textContent));
  }
}

// These are the report's own. A page that adds figures later draws them itself.
const ownFigures = [...document.querySelectorAll("figure")];
let waiting = [];
let drawnWidth = 0;

function drawNext() {
  if (waiting.length > 0) {
    setTimeout(drawNext);
    waiting.shift()();
  }
}

// Lays the figures out again if the page has another width than they were drawn for, as when a phone is turned.
function fit() {
  const width = isPrinting ? FULL : document.querySelector("header")?.clientWidth;
  if (width !== drawnWidth) {
    drawnWidth = width;
    waiting = ownFigures.map(prepare);
    drawNext();
  }
}

addEventListener("resize", fit);
addEventListener("beforeprint", () => {
  isPrinting = ownFigures.length > 0;
  fit();
  waiting.splice(0).forEach((draw) => draw());
});
addEventListener("afterprint", () => {
  isPrinting = false;
  fit();
});
document.querySelectorAll("table").forEach(stack);
document.querySelectorAll(".study").forEach((study) =>
  study.querySelector("summary").append(saver("Save the study", study.dataset.name, "application/toml", () => study.querySelector("pre").textContent)));
fit();
