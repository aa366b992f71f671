// Keeps a running harvest's count current, and shows the result when it ends.

const PAUSE_MS = 2000;

/** @param {HTMLElement} progress */
async function follow(progress) {
  const response = await fetch(location.href).catch(() => null);
  if (response?.ok) {
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const latest = page.getElementById(progress.id);
    if (!latest) return location.reload();
    if (progress.textContent !== latest.textContent) progress.textContent = latest.textContent;
  }
  setTimeout(follow, PAUSE_MS, progress);
}

const progress = document.getElementById("harvest-progress");
if (progress) setTimeout(follow, PAUSE_MS, progress);
