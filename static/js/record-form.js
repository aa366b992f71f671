// Refreshes from the server whatever depends on the record as it is typed, so that no rule is written
// twice: notes, the grade, the values that follow from others, and which fields come first.

const PAUSE_MILLISECONDS = 500;
/** These decide where fields stand and which are demanded, so they wait for no pause. */
const DECISIVE = ["resource_type", "object_type"];

const form = /** @type {HTMLFormElement} */ (document.querySelector(".record-form"));
const followers = /** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll("[data-follows]"));
let timer = 0;
let request = new AbortController();

/**
 * Presses a button that saves nothing, and takes the live parts of the page that comes back.
 * @param {string} button
 * @returns {Promise<Document | undefined>} nothing when the server could not be asked
 */
async function roundTrip(button) {
  window.clearTimeout(timer);
  request.abort();
  request = new AbortController();
  const body = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  body.set("do", button);
  const html = await fetch(form.action, { method: "POST", body, signal: request.signal })
    .then((response) => (response.ok && !response.redirected ? response.text() : ""))
    .catch(() => "");
  if (!html) return undefined;
  const fresh = new DOMParser().parseFromString(html, "text/html");
  for (const part of /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll("[data-live]"))) {
    const replacement = fresh.getElementById(part.id);
    if (replacement && replacement.innerHTML !== (part.dataset.live || part.innerHTML)) {
      part.dataset.live = replacement.innerHTML;
      part.replaceChildren(...replacement.childNodes);
    }
  }
  for (const control of followers) {
    follow(control, fresh.getElementById(control.id)?.getAttribute("placeholder") ?? "");
  }
  // From the end, so that each entry's next neighbour is already in place.
  [...fresh.querySelectorAll(".entry")].reverse().forEach(arrange);
  return fresh;
}

/**
 * @param {HTMLInputElement} control
 * @param {string} offered
 */
function follow(control, offered) {
  if (offered !== control.placeholder && control.value === "" && document.activeElement !== control) {
    control.value = offered;
  }
  control.placeholder = offered;
}

/**
 * Moves an entry to where the server has it, and marks it as required or not.
 * @param {Element} wanted
 */
function arrange(wanted) {
  const entry = document.getElementById(wanted.id);
  const home = document.getElementById(wanted.parentElement?.id ?? "");
  if (!entry || !home) return;
  const [fold, belongsOpen] = [home.closest("details"), wanted.closest("details")?.open ?? false];
  if (entry.parentElement !== home) {
    const next = document.getElementById(wanted.nextElementSibling?.id ?? "");
    home.insertBefore(entry, next?.parentElement === home ? next : null);
    if (fold && belongsOpen) fold.open = true;
  }
  const isRequired = wanted.hasAttribute("data-required");
  if (entry.hasAttribute("data-required") !== isRequired) {
    entry.toggleAttribute("data-required", isRequired);
    entry.querySelector("[name]")?.toggleAttribute("required", isRequired);
    entry.querySelector("label")?.replaceChildren(...(wanted.querySelector("label")?.childNodes ?? []));
    if (fold) fold.open = belongsOpen;
  }
}

/** @param {HTMLButtonElement} button */
async function takeOffer(button) {
  const control = /** @type {HTMLInputElement | undefined} */ (button.closest(".row")?.querySelector("[name]"));
  if (!control) return;
  const fresh = /** @type {HTMLInputElement | undefined} */ ((await roundTrip(button.value))?.getElementById(control.id));
  if (fresh?.value) control.value = fresh.value;
  control.focus();
}

form.addEventListener("click", (event) => {
  const button = event.target instanceof Element ? event.target.closest(".offers button") : null;
  if (!(button instanceof HTMLButtonElement)) return;
  event.preventDefault();
  void takeOffer(button);
});

form.addEventListener("input", ({ target }) => {
  const name = (target instanceof Element && target.getAttribute("name")) || "";
  // A value that followed from the old one must not outlive it.
  for (const control of followers) {
    const follows = control.dataset.follows?.split(" ").includes(name);
    if (follows && control.value === control.placeholder) control.value = control.placeholder = "";
  }
  window.clearTimeout(timer);
  timer = window.setTimeout(() => void roundTrip("refresh"), DECISIVE.includes(name) ? 0 : PAUSE_MILLISECONDS);
});

// Not every browser opens the fold that a link points into.
function reveal() {
  const control = document.getElementById(window.location.hash.slice(1));
  const fold = control?.closest("details");
  if (!control || !fold) return;
  fold.open = true;
  control.focus();
}
window.addEventListener("hashchange", reveal);
reveal();
