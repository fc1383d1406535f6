// The problem editor: line numbers that mark the findings, and a check whenever typing pauses.
for (const form of all("form#editor")) {
  const source = form.elements.yaml;
  const numbers = form.querySelector(".line-numbers");
  let isChanged = false;
  let isChecking = false;
  let timer;

  function number() {
    const findings = all(".finding", form);
    numbers.replaceChildren(...source.value.split("\n").map((_, index) => {
      const here = findings.filter(finding => Number(finding.dataset.line) === index + 1);
      const title = here.map(finding => finding.lastElementChild.textContent).join("\n");
      return create("div", { textContent: index + 1, className: here[0]?.classList[1] ?? "", title });
    }));
    numbers.scrollTop = source.scrollTop;
  }

  function goTo({ line, column }) {
    const before = source.value.split("\n").slice(0, line - 1);
    const caret = before.reduce((length, text) => length + text.length + 1, 0) + Math.max(0, column - 1);
    source.focus();
    source.setSelectionRange(caret, caret);
    source.scrollTop = (line - 4) * numbers.firstChild.offsetHeight;
  }

  // A slow check must not build up a queue of others behind it.
  function checkAfter(milliseconds) {
    clearTimeout(timer);
    timer = setTimeout(async () => {
      if (isChecking) {
        return checkAfter(300);
      }

      isChecking = true;
      const files = form.elements.pictures.value;
      if (await send(form, form.getAttribute("action")) && files === form.elements.pictures.value) {
        form.elements.pictures.value = "";
      }

      isChecking = false;
    }, milliseconds);
  }

  form.addEventListener("input", ({ target }) => {
    isChanged = true;
    document.getElementById("just-saved")?.toggleAttribute("hidden", true);
    if (target === source || target.type === "file") {
      number();
      checkAfter(target === source ? 900 : 0);
    }
  });

  form.addEventListener("click", ({ target }) => target.matches(".finding button") && goTo(target.closest(".finding").dataset));
  form.addEventListener("submit", () => clearTimeout(timer));
  form.addEventListener("placed", number);
  form.addEventListener("redirected", ({ detail: address }) => { isChanged &&= !address.includes("saved=true"); });
  source.addEventListener("scroll", () => { numbers.scrollTop = source.scrollTop; });
  addEventListener("beforeunload", event => isChanged && event.preventDefault());
  number();
}
