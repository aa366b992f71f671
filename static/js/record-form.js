// Spares the record form its round trips: rows come and go in place, and what depends on the record is
// refreshed from the server as it is typed, so that no rule is written twice.

const PAUSE_MILLISECONDS = 500;
const CONTROLS = "input, select, textarea";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

const form = /** @type {HTMLFormElement} */ (document.querySelector(".record-form"));
const copyType = /** @type {HTMLInputElement} */ (document.getElementById("copy_type"));
let timer = 0;
let request = new AbortController();

/** @param {ParentNode} parent */
function controlsIn(parent) {
  return /** @type {Control[]} */ ([...parent.querySelectorAll(CONTROLS)]);
}

/** @param {Element} entry */
function rowsOf(entry) {
  return [...entry.querySelectorAll(".row")];
}

/** @param {Element} row */
function clear(row) {
  row.querySelectorAll(".error, .offers > *").forEach((stale) => stale.remove());
  row.querySelectorAll(".invalid").forEach((field) => field.classList.remove("invalid"));
  for (const control of controlsIn(row)) {
    control.removeAttribute("aria-invalid");
    if (control instanceof HTMLSelectElement) control.selectedIndex = 0;
    else control.value = "";
  }
}

/**
 * Gives each row the ids and names that the server would.
 * @param {HTMLElement} entry
 */
function renumber(entry) {
  const { entry: name, label } = entry.dataset;
  const isRequired = entry.querySelector("[required], .required") !== null;
  rowsOf(entry).forEach((row, index) => {
    const suffix = index === 0 ? "" : `-${index + 1}`;
    const rowLabel = `${label} ${index + 1}`;
    const isCompound = row.hasAttribute("role");
    if (isCompound) row.ariaLabel = rowLabel;
    for (const field of row.querySelectorAll(".field")) {
      for (const control of controlsIn(field)) {
        control.id = control.name + suffix;
        control.required = isRequired && index === 0;
        control.ariaLabel = isCompound || index === 0 ? null : rowLabel;
        field.querySelector("label")?.setAttribute("for", control.id);
        const descriptions = [...field.querySelectorAll("p")];
        descriptions.forEach((description) => (description.id = `${control.id}-${description.className}`));
        control.setAttribute("aria-describedby", descriptions.map(({ id }) => id).join(" "));
      }
    }
    row.querySelector(".offers")?.setAttribute("id", `${name}${suffix}-offers`);
    for (const button of row.querySelectorAll("button")) {
      button.value = button.value.replace(/\d+$/, String(index));
      if (button.title) button.ariaLabel = `${button.title}: ${rowLabel}`;
    }
  });
}

/** @param {HTMLElement} entry */
function addRow(entry) {
  const last = /** @type {Element} */ (rowsOf(entry).at(-1));
  const row = /** @type {Element} */ (last.cloneNode(true));
  clear(row);
  const role = controlsIn(row).find(({ name }) => name === "author_role");
  if (role) role.value = "co-author";
  last.after(row);
  renumber(entry);
  controlsIn(row)[0]?.focus();
}

/**
 * @param {HTMLElement} entry
 * @param {Element} row
 */
function removeRow(entry, row) {
  const neighbour = row.previousElementSibling ?? row.nextElementSibling;
  if (neighbour) row.remove();
  else clear(row);
  renumber(entry);
  controlsIn(neighbour ?? row)[0]?.focus();
}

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
  offerCopyType(fresh.getElementById(copyType.id)?.getAttribute("placeholder") ?? "");
  return fresh;
}

/** @param {string} offered */
function offerCopyType(offered) {
  if (offered !== copyType.placeholder && copyType.value === "" && document.activeElement !== copyType) {
    copyType.value = offered;
  }
  copyType.placeholder = offered;
}

/**
 * @param {HTMLButtonElement} button
 * @param {Element} row
 */
async function takeOffer(button, row) {
  const [control] = controlsIn(row);
  if (!control) return;
  const offered = (await roundTrip(button.value))?.getElementById(control.id)?.getAttribute("value");
  if (offered) control.value = offered;
  control.focus();
}

function refreshSoon() {
  window.clearTimeout(timer);
  timer = window.setTimeout(() => void roundTrip("refresh"), PAUSE_MILLISECONDS);
}

form.addEventListener("click", (event) => {
  const button = event.target instanceof Element ? event.target.closest("button") : null;
  const entry = /** @type {HTMLElement | null | undefined} */ (button?.closest(".entry"));
  if (!button || !entry) return;
  event.preventDefault();
  const row = button.closest(".row");
  if (row && !button.classList.contains("remove")) return void takeOffer(button, row);
  if (row) removeRow(entry, row);
  else addRow(entry);
  refreshSoon();
});

form.addEventListener("input", (event) => {
  // A type that came from the old address's extension must not outlive it.
  if (event.target === document.getElementById("copy_url") && copyType.value === copyType.placeholder) {
    copyType.value = copyType.placeholder = "";
  }
  refreshSoon();
});
