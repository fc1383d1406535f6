// Practice is remembered in the browser alone: for each problem's id, its best state and when it was last worked on.
const progressKey = "pumpquiz-progress";
const states = ["tried", "helped", "solved"];
const readProgress = () => new Map(Object.entries(readStored(progressKey) ?? {}).filter(([, entry]) => states.includes(entry?.state)));

function remember(id, state) {
  const progress = readProgress();
  const best = states[Math.max(states.indexOf(state), states.indexOf(progress.get(id)?.state))];
  writeStored(progressKey, Object.fromEntries(progress.set(id, { state: best, at: Date.now() })));
}

// First what was left unfinished, then the next unsolved problem from the latest topic on, then what was solved longest ago.
function suggest(links, progress) {
  const entryOf = link => progress.get(link.dataset.problem);
  const worked = links.filter(entryOf).sort((a, b) => entryOf(b).at - entryOf(a).at);
  if (worked.length === 0) {
    return [links[0], "start"];
  }

  const unfinished = worked.find(link => entryOf(link).state !== "solved");
  const start = links.findIndex(link => link.closest(".topic") === worked[0].closest(".topic"));
  const fresh = [...links.slice(start), ...links.slice(0, start)].find(link => !entryOf(link));
  return unfinished ? [unfinished, "again"] : fresh ? [fresh, "next"] : [worked.at(-1), "fresh"];
}

function showProgress() {
  const progress = readProgress();
  const links = all("[data-problem]");
  for (const link of links) {
    const state = progress.get(link.dataset.problem)?.state;
    link.dataset.state = state ?? "";
    const title = state ? say(state) : "";
    Object.assign(link.querySelector(".state"), { role: state ? "img" : null, ariaLabel: title || null, title });
  }

  for (const topic of all(".topic")) {
    const bar = topic.querySelector("progress");
    Object.assign(bar, { value: all("[data-state=solved]", topic).length, hidden: false });
    document.querySelector(`[data-tally=${topic.id}]`).textContent = `${bar.value} / ${bar.max}`;
  }

  const [link, why] = suggest(links, progress);
  const card = document.getElementById("suggestion");
  card.href = link.href;
  card.querySelector("[data-why]").textContent = say(why);
  card.querySelector("[data-title]").textContent = link.querySelector("[data-title]").textContent;
  card.querySelector("[data-topic-title]").textContent = link.closest(".topic").querySelector("h2").textContent;
  document.getElementById("forget").hidden = progress.size === 0;
}

if (document.getElementById("suggestion")) {
  addEventListener("pageshow", showProgress);
  document.querySelector("#forget button").addEventListener("click", () => {
    writeStored(progressKey, null);
    showProgress();
  });
}

for (const form of all("form[data-practice]")) {
  // So that reloading keeps the numbers.
  history.replaceState(null, "", form.dataset.address);
  form.addEventListener("placed", () => {
    const state = form.querySelector("[data-outcome]")?.dataset.outcome || (form.querySelector(".solution") && "tried");
    if (state) {
      remember(form.dataset.practice, state);
    }
  });
}

