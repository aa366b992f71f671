// Small comforts for every page. Each page also works without them.

/** @param {HTMLImageElement} picture */
function showPlaceholder(picture) {
  const { placeholder, placeholderText } = picture.dataset;
  if (!placeholder) return;
  delete picture.dataset.placeholder;
  picture.src = placeholder;
  if (placeholderText) picture.alt = placeholderText;
}

for (const picture of document.images) {
  picture.addEventListener("error", () => showPlaceholder(picture));
  if (picture.complete && picture.naturalWidth === 0) showPlaceholder(picture);
}

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});
