// The scripts are served as one module, this file first. Every page works without them.

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const parse = html => new DOMParser().parseFromString(html, "text/html");
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const warn = message => { document.getElementById("offline").textContent = message; };

// The page carries the scripts' words in its own language.
const scriptWords = JSON.parse(document.body.dataset.say);
const say = (key, values = {}) => scriptWords[key].replace(/\{([^}]*)\}/g, (_, name) => values[name]);

// Storage may be full or blocked, as it often is in a frame.
function readStored(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

// Null removes the entry. Returns whether it worked.
function writeStored(key, value) {
  try {
    value === null ? localStorage.removeItem(key) : localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

// Each piece fills the element that has its id. That element itself stays, so screen readers announce what is new in it.
function place(pieces) {
  for (const piece of pieces) {
    const old = document.getElementById(piece.id);
    if (old && old.innerHTML !== piece.innerHTML) {
      old.innerHTML = piece.innerHTML;
      old.querySelector("[data-focus], .newest")?.focus();
    }
  }
}

// Requests go one at a time, so that an old reply never lands on top of a newer one. Resolves to null if it did not get through.
let lastRequest = Promise.resolve();
function send(form, address, extra = []) {
  return lastRequest = lastRequest.then(async () => {
    try {
      const sendsFiles = form.enctype === "multipart/form-data";
      const body = sendsFiles ? new FormData(form) : new URLSearchParams([...new FormData(form), ...extra]);
      const signal = sendsFiles ? null : AbortSignal.timeout(20000);
      const reply = await fetch(address, { method: "POST", body, signal, headers: { "X-Pieces": "1" } });
      if (reply.redirected) {
        form.dispatchEvent(new CustomEvent("redirected", { detail: reply.url }));
        setTimeout(() => location.assign(reply.url));
        return { isRedirect: true };
      }

      const page = parse(await reply.text());
      if (!reply.ok && ![409, 422].includes(reply.status)) {
        warn(all("main :is(h1, h1 + p)", page).map(line => line.textContent).join(". ") || say("refused"));
        return null;
      }

      warn("");
      place([...page.body.children]);
      form.dispatchEvent(new Event("placed"));
      return { page };
    } catch {
      // A hand-in page says this itself, with where the answers are kept.
      warn("draft" in form.dataset ? "" : say("unreachable"));
      return null;
    }
  });
}

addEventListener("submit", event => {
  const form = event.target;
  const question = event.submitter?.dataset.confirm;
  if (form.method === "dialog") {
    return;
  }

  if (form.ariaBusy === "true" || (question && !confirm(question))) {
    event.preventDefault();
  } else if ("pieces" in form.dataset || event.submitter?.dataset.pieces !== undefined) {
    event.preventDefault();
    form.ariaBusy = "once" in form.dataset ? "true" : null;
    send(form, event.submitter?.getAttribute("formaction") ?? form.getAttribute("action")).then(() => { form.ariaBusy = null; });
  } else if (!("downloads" in form.dataset)) {
    form.ariaBusy = "true";
    setTimeout(() => { form.ariaBusy = null; }, 15000);
  }
});

addEventListener("pageshow", () => all("form[aria-busy]").forEach(form => { form.ariaBusy = null; }));
document.querySelector("[data-focus]")?.focus();

// Reloading the page that a form led to must not send the form again.
history.replaceState(null, "", location.href);

