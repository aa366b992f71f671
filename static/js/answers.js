// Shows the effect of an answer at once: the lot is read again, and the preview redrawn in place.

const PAUSE = 700;

/** @type {ReturnType<typeof setTimeout> | undefined} */
let waiting;
/** Counts what was changed or pressed, so that a late page never wipes it out. */
let changes = 0;

/** @param {HTMLFormElement} form @param {HTMLElement} card */
async function readAgain(form, card) {
  const seen = changes;
  const body = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  card.ariaBusy = "true";
  const response = await fetch(card.dataset.action ?? "", { method: "POST", body }).catch(() => null);
  const page = new DOMParser().parseFromString((await response?.text()) ?? "", "text/html");
  card.ariaBusy = "false";
  if (!response?.ok) return;
  const fresh = page.getElementById(form.id);
  const reading = fresh?.querySelector("[name=reading]");
  if (reading) form.querySelector("[name=reading]")?.replaceWith(reading.cloneNode());
  if (seen !== changes) return;
  // A large lot is still being read, and its own page shows how far it has come.
  if (!fresh) return location.assign(response.url);
  redraw(form, fresh);
}

/** @param {HTMLFormElement} form @param {HTMLElement} fresh */
function redraw(form, fresh) {
  const focused = document.activeElement;
  const top = focused?.getBoundingClientRect().top ?? 0;
  for (const details of form.querySelectorAll("details[id][open]")) {
    fresh.querySelector(`#${details.id}`)?.setAttribute("open", "");
  }
  form.replaceWith(fresh);
  const again = focused?.id ? document.getElementById(focused.id) : null;
  again?.closest("details")?.setAttribute("open", "");
  again?.focus({ preventScroll: true });
  if (again) scrollBy(0, again.getBoundingClientRect().top - top);
}

for (const event of ["input", "submit"]) {
  document.addEventListener(event, () => {
    changes += 1;
    clearTimeout(waiting);
  });
}

document.addEventListener("change", ({ target }) => {
  const card = document.getElementById("questions");
  if (!(target instanceof HTMLSelectElement) || !target.form || !card || !target.closest(".questions")) return;
  // Arrow keys change a list at each step, so only a choice that rests is sent.
  waiting = setTimeout(readAgain, PAUSE, target.form, card);
});
