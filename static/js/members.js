// Ticks a whole page of records at once, says how many are ticked, and takes the ticks to the other pages.

/** @param {HTMLFormElement} form */
function enhance(form) {
  const all = /** @type {HTMLInputElement} */ (form.querySelector("#tick-all"));
  const ticked = /** @type {HTMLInputElement} */ (form.querySelector('[name="which"][value="ticked"]'));
  const tally = /** @type {HTMLOutputElement} */ (form.querySelector("output"));
  const boxes = [...form.querySelectorAll("input")].filter(({ name, type }) => name === "number" && type === "checkbox");
  const pages = /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll(".pager a"));

  function count() {
    const here = boxes.filter((box) => box.checked).length;
    all.checked = here === boxes.length;
    all.indeterminate = here > 0 && !all.checked;
    // Those of other pages are in the form too.
    const numbers = new FormData(form).getAll("number");
    tally.value = `(${numbers.length})`;
    ticked.setCustomValidity(ticked.checked && numbers.length === 0 ? (ticked.dataset.none ?? "") : "");
    for (const link of pages) {
      const address = new URL(link.href);
      address.searchParams.delete("number");
      numbers.forEach((number) => address.searchParams.append("number", String(number)));
      link.href = address.href;
    }
  }

  for (const box of [all, ...boxes]) {
    box.addEventListener("change", () => {
      if (box === all) boxes.forEach((other) => (other.checked = all.checked));
      ticked.checked = true;
    });
  }
  form.addEventListener("change", count);
  all.hidden = false;
  count();
  // Going back, the browser restores the ticks after this script has run.
  window.addEventListener("pageshow", count);
}

const form = document.getElementById("selection");
if (form instanceof HTMLFormElement) enhance(form);
