// Long lists: searching them, keeping them up to date, and choosing problems from them.

function filter(box) {
  const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
  const list = document.querySelector(box.dataset.filter);
  for (const row of all("[data-words]", list)) {
    row.hidden = !words.every(word => row.dataset.words.toLowerCase().includes(word));
  }

  for (const group of all("[data-group]", list)) {
    group.hidden = !group.querySelector("[data-words]:not([hidden])");
    group.open = words.length > 0 || group.querySelector("input:checked") !== null;
  }
}

for (const box of all("[data-filter]")) {
  box.hidden = false;
  box.addEventListener("input", () => filter(box));
  box.addEventListener("keydown", event => event.key === "Enter" && event.preventDefault());
}

// The server answers 204 while its version is the one on the page. Replacing what has the focus would lose a keyboard user's place.
for (const live of all("[data-live]")) {
  const refresh = async () => {
    if (!document.hidden) {
      const version = live.querySelector("[data-version]").dataset.version;
      const reply = await fetch(`${live.dataset.live}&version=${version}`).catch(() => null);
      if (reply?.status === 200 && !reply.redirected) {
        const pieces = [...parse(await reply.text()).body.children];
        const focused = live.contains(document.activeElement) && document.activeElement.getAttribute("href");
        place(pieces);
        all("[data-filter]").forEach(filter);
        all("a", live).find(link => link.getAttribute("href") === focused)?.focus({ preventScroll: true });
      }
    }

    setTimeout(refresh, 3000);
  };
  setTimeout(refresh, 3000);
}

for (const dialog of all("dialog#preview")) {
  addEventListener("click", async event => {
    const link = event.target.closest("a[data-preview]");
    if (link && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      const page = parse(await (await fetch(link.href)).text());
      dialog.querySelector("div").replaceChildren(...page.querySelector("main").childNodes);
      dialog.open || dialog.showModal();
      dialog.querySelector("button").focus();
    }
  });
}

// Problems are set in the order in which they were ticked. A pool stands where its first problem does.
for (const order of all("input[name=order]")) {
  const boxes = all("input[name=problems]");
  const valueOf = name => order.form.elements[name].value;
  const questionOf = (pool, members) => {
    const stated = valueOf(pool ? `marks-of-${pool}` : `marks-${members[0].value}`);
    const count = pool ? Number(valueOf(`count-of-${pool}`) || 1) : 1;
    const titles = members.map(box => box.dataset.title).join("; ");
    return { count, title: pool ? `Pool ${pool}, ${count} of: ${titles}` : titles, marks: Number(stated) || Math.max(...members.map(box => box.dataset.marks)) };
  };
  const show = () => {
    const ticked = boxes.filter(box => box.checked);
    const earlier = order.value.split("/").map(id => ticked.find(box => box.value === id)).filter(Boolean);
    const chosen = [...new Set([...earlier, ...ticked])];
    order.value = chosen.map(box => box.value).join("/");
    const groups = new Map();
    for (const box of chosen) {
      const key = valueOf(`pool-${box.value}`) || box;
      groups.set(key, [...groups.get(key) ?? [], box]);
    }

    const questions = [...groups].map(([key, members]) => questionOf(typeof key === "string" ? key : null, members));
    all("[data-pool]").forEach(terms => { terms.hidden = !groups.has(terms.dataset.pool); });
    document.getElementById("chosen").replaceChildren(
      ...questions.map(question => Object.assign(document.createElement("li"), { textContent: question.title })));
    const count = questions.reduce((sum, question) => sum + question.count, 0);
    const marks = Number(valueOf("marks")) || questions.reduce((sum, question) => sum + question.count * question.marks, 0);
    document.getElementById("tally").textContent = count === 0 ? "No problem is chosen yet" : `${count} on each sheet, ${+marks.toFixed(2)} marks`;
  };
  order.form.addEventListener("input", show);
  show();
}

// The warning is about the address that the page came with.
for (const address of all("input[name=server]")) {
  address.addEventListener("input", () => all("[data-local-address]", address.form).forEach(warning => {
    warning.hidden = address.value !== address.defaultValue;
  }));
}

for (const zone of all("input[name=time-zone]")) {
  zone.value ||= Intl.DateTimeFormat().resolvedOptions().timeZone;
  zone.list.replaceChildren(...Intl.supportedValuesOf("timeZone").map(name => new Option(name)));
}
