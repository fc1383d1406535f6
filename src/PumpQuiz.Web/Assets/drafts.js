// A hand-in page. Each changed answer stays in this browser until the server says that it has it, and the page says which is the case.
for (const form of all("form[data-draft]")) {
  const parts = new Map(all("[data-part]", form).map(part => [part.dataset.part, part]));
  const status = document.getElementById("saved");
  const known = () => JSON.parse(form.elements.known.value);
  const keyOf = label => `pumpquiz-unsent ${form.dataset.draft} ${label}`;

  // For each part that the server does not have yet, a token of its latest change.
  const unsent = new Map();
  let isKeptHere = true;
  let hasFailed = false;
  let timer;

  function showStatus(text, isWarning) {
    if (status && status.textContent !== text) {
      status.textContent = text;
    }

    status?.classList.toggle("doubtful", isWarning);
  }

  function keep(label) {
    unsent.set(label, {});
    isKeptHere = writeStored(
      keyOf(label), { typed: answerIn(parts.get(label)), was: known()[label], attempt: form.elements.attempt.value });
  }

  function saveAfter(milliseconds) {
    clearTimeout(timer);
    timer = setTimeout(() => post(form.action), milliseconds);
  }

  // Another tab may have kept a later answer under the same key.
  function forget(label) {
    unsent.delete(label);
    if (readStored(keyOf(label))?.typed === answerIn(parts.get(label))) {
      writeStored(keyOf(label), null);
    }
  }

  function confirmStored(sent) {
    for (const [label, part] of parts) {
      if (sent.has(label) && unsent.get(label) === sent.get(label)) {
        forget(label);
      } else if (unsent.has(label)) {
        keep(label);
      } else if (answerIn(part) !== known()[label]) {
        setAnswer(part, known()[label]);
      }
    }
  }

  async function post(address) {
    clearTimeout(timer);
    const sent = new Map(unsent);
    const reply = await send(form, address, [...sent.keys()].map(label => ["typed-in", label]));
    hasFailed = !reply;
    if (!reply && unsent.size === 0) {
      return null;
    }

    if (!reply) {
      showStatus(say(isKeptHere ? "in-browser" : "on-page"), true);
      saveAfter(5000);
    } else if (reply.isRedirect) {
      [...sent.keys()].forEach(forget);
    } else if (reply.page.getElementById("known")) {
      confirmStored(sent);
      showStatus(unsent.size > 0 ? say("saving") : status.textContent, false);
    } else {
      showStatus(status.textContent, true);
    }

    return reply;
  }

  function changed(label) {
    keep(label);
    showStatus(hasFailed ? status.textContent : say("saving"), hasFailed);
    saveAfter(secondsLeft() < 10 ? 0 : 400);
  }

  // An answer that an earlier visit left here goes back in its box, unless the server has had a newer one or hand-in has moved on.
  function restore() {
    const notice = document.getElementById("unsent");
    const left = [...parts.keys()].map(label => ({ label, ...readStored(keyOf(label)) })).filter(kept => typeof kept.typed === "string");
    const use = kept => {
      setAnswer(parts.get(kept.label), kept.typed);
      changed(kept.label);
    };

    const inDoubt = [];
    for (const kept of left) {
      if (kept.typed === known()[kept.label]) {
        writeStored(keyOf(kept.label), null);
      } else if (status && kept.attempt === form.elements.attempt.value && kept.was === known()[kept.label]) {
        use(kept);
      } else {
        inDoubt.push(kept);
      }
    }

    notice.hidden = inDoubt.length === 0;
    notice.querySelector(".typed").textContent = inDoubt.map(kept => `${kept.label} ${kept.typed}`).join("; ");
    notice.addEventListener("click", ({ target }) => {
      if (target.value) {
        inDoubt.forEach(target.value === "use" ? use : kept => writeStored(keyOf(kept.label), null));
        notice.hidden = true;
      }
    });
  }

  form.addEventListener("input", event => changed(event.target.closest("[data-part]").dataset.part));
  form.addEventListener("submit", async event => {
    event.preventDefault();
    event.stopPropagation();
    const handIn = event.submitter?.getAttribute("formaction");
    const fault = document.getElementById("fault");
    if (!handIn) {
      await post(form.action);
    } else if (form.ariaBusy !== "true") {
      form.ariaBusy = "true";
      fault.replaceChildren();
      if (!await post(handIn)) {
        fault.append(create("p", { className: "notice bad", role: "alert", tabIndex: -1, textContent: say("not-handed-in") }));
        fault.firstChild.focus();
      }

      form.ariaBusy = null;
    }
  });

  addEventListener("online", () => unsent.size > 0 && saveAfter(0));
  addEventListener("beforeunload", event => unsent.size > 0 && !isKeptHere && event.preventDefault());

  // A phone may never return to a hidden page.
  document.addEventListener("visibilitychange", () => {
    if (document.hidden && unsent.size > 0) {
      navigator.sendBeacon(
        form.action, new URLSearchParams([...new FormData(form), ...[...unsent.keys()].map(label => ["typed-in", label])]));
    }
  });

  restore();
}
