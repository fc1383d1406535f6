// While a student types, the server says how each answer is read, and on a hand-in page keeps the draft.
for (const form of all("form[data-typing]")) {
  const typedIn = new Set();
  const keepsDraft = "draft" in form.dataset;
  let timer;

  async function flush() {
    const parts = [...typedIn];
    typedIn.clear();
    if (!await send(form, form.dataset.typing, parts.map(part => ["typed-in", part])) && keepsDraft) {
      parts.forEach(part => typedIn.add(part));
      document.getElementById("saved").textContent = "Not saved yet";
      clearTimeout(timer);
      timer = setTimeout(flush, 5000);
    }
  }

  form.addEventListener("input", event => {
    typedIn.add(event.target.closest("[data-part]").dataset.part);
    clearTimeout(timer);
    timer = setTimeout(flush, keepsDraft ? 400 : 200);
  });

  form.addEventListener("submit", () => {
    clearTimeout(timer);
    typedIn.clear();
  });

  // A phone may never return to a hidden page.
  document.addEventListener("visibilitychange", () => {
    if (keepsDraft && document.hidden && typedIn.size > 0) {
      navigator.sendBeacon(form.dataset.typing, new URLSearchParams(new FormData(form)));
    }
  });
}

