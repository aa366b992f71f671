// Ticks a whole page of records at once, and says how many are ticked.

/** @param {HTMLFormElement} form */
function enhance(form) {
  const all = /** @type {HTMLInputElement} */ (form.querySelector("#tick-all"));
  const ticked = /** @type {HTMLInputElement} */ (form.querySelector('[name="which"][value="ticked"]'));
  const tally = /** @type {HTMLOutputElement} */ (form.querySelector("output"));
  const boxes = [...form.querySelectorAll("input")].filter((input) => input.name === "number");

  function count() {
    const number = boxes.filter((box) => box.checked).length;
    all.checked = number === boxes.length;
    all.indeterminate = number > 0 && !all.checked;
    tally.value = `(${number})`;
  }

  for (const box of [all, ...boxes]) {
    box.addEventListener("change", () => {
      if (box === all) boxes.forEach((other) => (other.checked = all.checked));
      ticked.checked = true;
      count();
    });
  }
  all.hidden = false;
  count();
}

const form = document.getElementById("selection");
if (form instanceof HTMLFormElement) enhance(form);
