// Small comforts for every page. Each page also works without them.

/** @param {HTMLImageElement} picture */
function showPlaceholder(picture) {
  const { placeholder, placeholderText } = picture.dataset;
  if (!placeholder) return;
  delete picture.dataset.placeholder;
  picture.src = placeholder;
  if (placeholderText) picture.alt = placeholderText;
}

// Errors do not bubble, so they are caught on their way down. That covers pictures added later, too.
document.addEventListener(
  "error",
  ({ target }) => target instanceof HTMLImageElement && showPlaceholder(target),
  { capture: true },
);
for (const picture of document.images) {
  if (picture.complete && picture.naturalWidth === 0) showPlaceholder(picture);
}

// On a phone each bar of links is one line that slides.
for (const link of document.querySelectorAll(".workbar [aria-current]")) {
  const bar = link.closest("ul");
  bar?.scrollBy(link.getBoundingClientRect().left - bar.clientWidth / 3, 0);
}

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

for (const label of document.querySelectorAll(".show-passwords")) {
  const [box, form] = [label.querySelector("input"), label.closest("form")];
  if (!box || !form) continue;
  const passwords = form.querySelectorAll("[type=password]");
  /** @param {boolean} shown */
  const show = (shown) => passwords.forEach((control) => control.setAttribute("type", shown ? "text" : "password"));
  box.addEventListener("change", () => show(box.checked));
  // Browsers remember what is sent from a text box.
  form.addEventListener("submit", () => show((box.checked = false)));
  label.removeAttribute("hidden");
}
