// An answer as the server writes it: boxes and menus become letters with commas.
const controlsOf = part => all("input, select", part);

function answerIn(part) {
  const values = controlsOf(part).filter(control => control.checked || !["radio", "checkbox"].includes(control.type))
    .map(control => control.value);
  return values.some(Boolean) ? values.join(", ") : "";
}

function setAnswer(part, answer) {
  const letters = answer.split(",").map(letter => letter.trim());
  for (const [place, control] of controlsOf(part).entries()) {
    if (control.type === "text") {
      control.value = answer;
    } else if (control.tagName === "SELECT") {
      control.value = letters[place] ?? "";
    } else {
      control.checked = letters.includes(control.value);
    }
  }

  part.dispatchEvent(new Event("answered"));
}

// While a student practises, the server says how each answer is read.
for (const form of all("form[data-typing]")) {
  const typedIn = new Set();
  let timer;
  const cancel = () => {
    clearTimeout(timer);
    typedIn.clear();
  };

  form.addEventListener("submit", cancel);
  form.addEventListener("input", event => {
    typedIn.add(event.target.closest("[data-part]").dataset.part);
    clearTimeout(timer);
    timer = setTimeout(() => {
      send(form, form.dataset.typing, [...typedIn].map(label => ["typed-in", label]));
      cancel();
    }, 200);
  });
}

// Items are put in order by choosing them one after another. The menus, which serve without a script, stay hidden and hold the answer.
for (const places of all(".places")) {
  const part = places.closest("[data-part]");
  const chosen = () => controlsOf(part).map(menu => menu.value).filter(Boolean);
  places.hidden = true;
  places.parentElement.prepend(create("p", { className: "how-to", textContent: say("ordering") }));
  for (const item of all(".listed", part)) {
    const letter = item.querySelector("b").textContent;
    const rank = create("span", { className: "rank" });
    const button = create("button", { type: "button", className: "option" });
    const show = () => {
      rank.textContent = chosen().indexOf(letter) + 1 || "";
      button.ariaPressed = chosen().includes(letter);
    };

    button.append(rank, ...item.childNodes);
    item.replaceWith(button);
    show();
    part.addEventListener("answered", show);
    addEventListener("pageshow", show);
    button.addEventListener("click", () => {
      setAnswer(part, (chosen().includes(letter) ? chosen().filter(other => other !== letter) : [...chosen(), letter]).join(","));
      part.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }
}

// A table that is wider than its column says so. One in a worked solution has a width only once it is placed or opened.
const tableWidths = new ResizeObserver(entries => {
  for (const { target: table } of entries) {
    table.nextElementSibling?.closest(".scroll-cue")?.toggleAttribute("hidden", table.scrollWidth <= table.clientWidth + 1);
  }
});

function watchTables() {
  for (const table of all(".pq-table:not(:has(+ .scroll-cue))")) {
    table.after(create("p", { className: "scroll-cue", textContent: say("scroll"), hidden: true }));
    tableWidths.observe(table);
  }
}

watchTables();
addEventListener("placed", watchTables, true);
