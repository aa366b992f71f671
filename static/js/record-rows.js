// Adds and removes the rows of the record form in place, which without scripts is a round trip.

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

const form = /** @type {HTMLFormElement} */ (document.querySelector(".record-form"));

/** The roles that the cataloguer chose, which a function then leaves alone. @type {WeakSet<Control>} */
const chosenRoles = new WeakSet();

/** @param {ParentNode} parent */
function controlsIn(parent) {
  return /** @type {Control[]} */ ([...parent.querySelectorAll("input, select, textarea")]);
}

/** @param {Element} entry */
function rowsOf(entry) {
  return [...entry.querySelectorAll(".row")];
}

/** @param {Element} row */
function clear(row) {
  row.querySelectorAll(".error, .offers > *").forEach((stale) => stale.remove());
  row.querySelectorAll(".invalid").forEach((field) => field.classList.remove("invalid"));
  row.querySelector("details")?.removeAttribute("open");
  for (const control of controlsIn(row)) {
    control.removeAttribute("aria-invalid");
    chosenRoles.delete(control);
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
  const isRequired = entry.hasAttribute("data-required");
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

form.addEventListener("click", (event) => {
  const button = event.target instanceof Element ? event.target.closest("button.add, button.remove") : null;
  const entry = /** @type {HTMLElement | null | undefined} */ (button?.closest(".entry"));
  if (!button || !entry) return;
  event.preventDefault();
  const row = button.closest(".row");
  if (row) removeRow(entry, row);
  else addRow(entry);
  form.dispatchEvent(new Event("input"));
});

// A translator is a secondary author, unless the cataloguer has said otherwise.
form.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLSelectElement)) return;
  if (target.name === "author_role" && target.value) chosenRoles.add(target);
  else chosenRoles.delete(target);
  const row = target.closest(".row");
  const role = row && controlsIn(row).find(({ name }) => name === "author_role");
  const secondary = target.dataset.secondary?.split(" ");
  if (!secondary || !role || chosenRoles.has(role)) return;
  if (secondary.includes(target.value)) role.value = role.dataset.inferred = "secondary";
  else if (role.dataset.inferred) role.value = role.dataset.inferred = "";
});
