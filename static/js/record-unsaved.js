// Keeps what was typed into the record form from being lost: leaving asks first, and another language
// takes the form along.

const form = /** @type {HTMLFormElement} */ (document.querySelector(".record-form"));
const opened = typed();
let isSending = false;

/** Empty controls are left out, so that an added row is no change. */
function typed() {
  const filled = [...new FormData(form)].filter(([, value]) => value !== "");
  // The type of resource moves fields about.
  return JSON.stringify(filled.sort(([one], [other]) => one.localeCompare(other)));
}

// On the window, so as to come after whatever may still stop the submission.
window.addEventListener("submit", (event) => (isSending = event.target === form && !event.defaultPrevented));
window.addEventListener("pageshow", () => (isSending = false));
form.addEventListener("input", () => (isSending = false));

window.addEventListener("beforeunload", (event) => {
  if (!isSending && (form.hasAttribute("data-unsaved") || typed() !== opened)) event.preventDefault();
});

for (const link of /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll(".languages a"))) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const value = `language ${new URL(link.href).searchParams.get("to")}`;
    const button = Object.assign(document.createElement("button"), { name: "do", value, hidden: true });
    form.append(button);
    form.requestSubmit(button);
  });
}

// Enter would save the record, which is not what a box with a button of its own means.
form.addEventListener("keydown", (event) => {
  const button = event.target instanceof HTMLElement && event.target.dataset.enter;
  if (!button || event.key !== "Enter") return;
  event.preventDefault();
  document.getElementById(button)?.click();
});
