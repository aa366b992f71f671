// Suggests headings under any input that has `data-suggest`, as a combobox. A chosen name also fills the
// controls of its row that have `data-suggest-fills`. Nothing is chosen unless the cataloguer chooses it.

const PAUSE_MILLISECONDS = 150;
/** Outside services are asked only once the typing has really stopped. */
const LONGER_PAUSE_MILLISECONDS = 350;
const FEWEST_CHARACTERS = 2;
/** Room for a name and its note on one line. */
const WIDTH_PIXELS = 520;
const MARGIN_PIXELS = 8;

/** @typedef {Record<string, string>} Parts */
/** @typedef {{text: string, note: string, parts: Parts | null, more: string | null}} Offer */
/** @typedef {{label: string, offers: Offer[], further: string[], notice: string | null}} Offers */

const popup = element("div", "suggestions");
const list = popup.appendChild(element("ul", ""));
const notices = popup.appendChild(element("div", "muted small"));
list.id = "suggestions";
list.role = "listbox";
notices.role = "status";

/** @type {Offer[]} */
let offers = [];
let active = -1;
let request = new AbortController();

/**
 * @param {string} tag
 * @param {string} className
 */
function element(tag, className, textContent = "") {
  return Object.assign(document.createElement(tag), { className, textContent });
}

/** @param {EventTarget | null} target */
function combobox(target) {
  return target instanceof HTMLInputElement && target.dataset.suggest ? target : undefined;
}

/**
 * What is being typed: in a control that takes a list, the text after the last separator.
 * @param {HTMLInputElement} input
 */
function lastValue(input) {
  const separator = input.dataset.suggestSeparator;
  return (separator ? (input.value.split(separator).at(-1) ?? "") : input.value).trimStart();
}

/** @param {number} milliseconds */
function pause(milliseconds) {
  return new Promise((resolve) => window.setTimeout(resolve, milliseconds));
}

/**
 * @param {string} address
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>} nothing when the server could not be asked: the form works without it
 */
function ask(address, signal) {
  return fetch(address, { signal })
    .then((response) => (response.ok && !response.redirected ? response.json() : undefined))
    .catch(() => undefined);
}

/** @param {HTMLInputElement} input */
function empty(input) {
  popup.remove();
  list.replaceChildren();
  notices.replaceChildren();
  offers = [];
  activate(input, -1);
  input.ariaExpanded = "false";
  input.removeAttribute("aria-controls");
}

/** @param {HTMLInputElement} input */
function close(input) {
  request.abort();
  empty(input);
}

/**
 * @param {HTMLInputElement} input
 * @param {number} index
 */
function activate(input, index) {
  active = index;
  [...list.children].forEach((option, at) => (option.ariaSelected = String(at === index)));
  const option = list.children[index];
  option?.scrollIntoView({ block: "nearest" });
  if (option) input.setAttribute("aria-activedescendant", option.id);
  else input.removeAttribute("aria-activedescendant");
}

/** @param {HTMLInputElement} input */
function placeUnder(input) {
  const room = document.documentElement.clientWidth - input.getBoundingClientRect().left - MARGIN_PIXELS;
  popup.style.left = `${input.offsetLeft}px`;
  popup.style.top = `${input.offsetTop + input.offsetHeight}px`;
  popup.style.width = `${Math.min(room, Math.max(input.offsetWidth, WIDTH_PIXELS))}px`;
}

/**
 * Adds to the end of the list, so that nothing moves under the cataloguer's eye.
 * @param {HTMLInputElement} input
 * @param {Offers} answer
 */
function append(input, answer) {
  for (const offer of answer.offers) {
    const option = list.appendChild(element("li", ""));
    Object.assign(option, { id: `suggestion-${offers.length}`, role: "option", ariaSelected: "false" });
    option.append(element("span", "", offer.text), " ", element("span", "muted small", offer.note));
    option.addEventListener("click", () => void choose(input, offer));
    offers.push(offer);
  }
  list.hidden = offers.length === 0;
  input.ariaExpanded = String(!list.hidden);
  if (list.hidden && !answer.notice) return;
  if (!popup.isConnected) input.after(popup);
  if (answer.notice) notices.append(element("p", "", answer.notice));
  placeUnder(input);
  input.setAttribute("aria-controls", list.id);
}

/** @param {HTMLInputElement} input */
async function suggest(input) {
  request.abort();
  request = new AbortController();
  const { signal } = request;
  const typed = lastValue(input).trim();
  const query = `&q=${encodeURIComponent(typed)}`;
  activate(input, -1);
  if (typed.length < FEWEST_CHARACTERS) return close(input);
  await pause(PAUSE_MILLISECONDS);
  /** @type {Offers | undefined} */
  const answer = await ask(`/suggestions?of=${input.dataset.suggest}${query}`, signal);
  if (signal.aborted) return;
  empty(input);
  if (!answer) return;
  list.ariaLabel = answer.label;
  append(input, answer);
  await pause(LONGER_PAUSE_MILLISECONDS);
  for (const address of answer.further) {
    void ask(address + query, signal).then((further) => further && !signal.aborted && append(input, further));
  }
}

/**
 * @param {HTMLInputElement} input
 * @param {string} part
 */
function controlFor(input, part) {
  const control = input.closest("[data-row]")?.querySelector(`[data-suggest-fills="${part}"]`);
  return control instanceof HTMLInputElement || control instanceof HTMLSelectElement ? control : undefined;
}

/**
 * @param {HTMLInputElement} input
 * @param {Parts} parts
 */
function fill(input, parts) {
  for (const [part, value] of Object.entries(parts)) {
    const control = controlFor(input, part);
    if (control) control.value = value;
    if (control instanceof HTMLInputElement && value) control.closest("details")?.setAttribute("open", "");
  }
  // A form without a control for the dates takes them in the heading.
  const dates = controlFor(input, "dates") ? "" : parts.dates;
  const before = input.value.slice(0, input.value.length - lastValue(input).length);
  input.value = before + [parts.name, dates].filter(Boolean).join(", ");
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

/**
 * @param {HTMLInputElement} input
 * @param {Offer} offer
 */
async function choose(input, offer) {
  close(input);
  const parts = offer.parts ?? { name: offer.text };
  fill(input, parts);
  if (!offer.more) return;
  const written = () => [input, ...Object.keys(parts).map((part) => controlFor(input, part))].map((it) => it?.value).join();
  const chosen = written();
  const more = await ask(offer.more);
  if (more && written() === chosen) fill(input, { ...parts, ...more });
}

/** @param {HTMLInputElement} input */
function prepare(input) {
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false", autocomplete: "off" });
}

for (const input of document.querySelectorAll("input")) if (combobox(input)) prepare(input);

// The input keeps the focus while an option is clicked.
popup.addEventListener("mousedown", (event) => event.preventDefault());

document.addEventListener("focusout", (event) => {
  const input = combobox(event.target);
  if (input) close(input);
});

document.addEventListener("input", (event) => {
  const input = combobox(event.target);
  if (input && event.isTrusted && input === document.activeElement) void suggest(input);
});

// Captured, so that Enter on an option does not also save the form.
document.addEventListener(
  "keydown",
  (event) => {
    const input = combobox(event.target);
    if (!input || event.isComposing) return;
    const offer = offers[active];
    if (event.key === "ArrowDown" && offers.length === 0) void suggest(input);
    else if (event.key === "ArrowDown") activate(input, (active + 1) % offers.length);
    else if (event.key === "ArrowUp" && offers.length > 0) activate(input, (active > 0 ? active : offers.length) - 1);
    else if (event.key === "Enter" && offer) void choose(input, offer);
    else if (event.key === "Escape") close(input);
    else return void (event.key === "Tab" && offer && choose(input, offer));
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);
