// Moves a running lot's progress bar, and shows the result once there is one.

/** @param {HTMLProgressElement} bar */
async function follow(bar) {
  for (let pause = 200; ; pause = Math.min(pause * 1.3, 2000)) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    // A server that is restarting will answer a later request.
    const response = await fetch(bar.dataset.source ?? "").catch(() => null);
    if (!response || response.status >= 500) continue;
    /** @type {{ state: string, percent: number } | null} */
    const lot = await response.json().catch(() => null);
    if (!lot || lot.state !== bar.dataset.during) return location.reload();
    bar.value = lot.percent;
  }
}

document.querySelectorAll("progress").forEach(follow);

// A large file takes a while to send, and a second click would start again.
document.addEventListener("submit", ({ submitter }) => {
  if (!(submitter instanceof HTMLButtonElement) || !submitter.dataset.busy) return;
  const label = submitter.textContent;
  Object.assign(submitter, { disabled: true, textContent: submitter.dataset.busy });
  window.addEventListener("pageshow", () => Object.assign(submitter, { disabled: false, textContent: label }));
});
