// Practice is remembered in the browser alone: for each problem's id, its best state and when it was last worked on.
const progressKey = "pumpquiz-progress";
const states = { tried: "tried", helped: "solved with help", solved: "solved" };

function readProgress() {
  try {
    return new Map(Object.entries(JSON.parse(localStorage.getItem(progressKey)) ?? {}).filter(([, entry]) => entry?.state in states));
  } catch {
    return new Map();
  }
}

function remember(id, state) {
  const progress = readProgress();
  const ranks = Object.keys(states);
  const best = ranks[Math.max(ranks.indexOf(state), ranks.indexOf(progress.get(id)?.state))];
  try {
    localStorage.setItem(progressKey, JSON.stringify(Object.fromEntries(progress.set(id, { state: best, at: Date.now() }))));
  } catch {
    // A browser that stores nothing can still practise.
  }
}

// First what was left unfinished, then the next unsolved problem from the latest topic on, then what was solved longest ago.
function suggest(links, progress) {
  const entryOf = link => progress.get(link.dataset.problem);
  const worked = links.filter(entryOf).sort((a, b) => entryOf(b).at - entryOf(a).at);
  if (worked.length === 0) {
    return [links[0], "Start here"];
  }

  const unfinished = worked.find(link => entryOf(link).state !== "solved");
  const start = links.findIndex(link => link.closest(".topic") === worked[0].closest(".topic"));
  const fresh = [...links.slice(start), ...links.slice(0, start)].find(link => !entryOf(link));
  return unfinished ? [unfinished, "Try this again"] : fresh ? [fresh, "Try this next"] : [worked.at(-1), "Keep it fresh"];
}

function showProgress() {
  const progress = readProgress();
  const links = all("[data-problem]");
  for (const link of links) {
    const state = progress.get(link.dataset.problem)?.state;
    link.dataset.state = state ?? "";
    Object.assign(link.querySelector(".state"), { role: state ? "img" : null, ariaLabel: states[state] ?? null, title: states[state] ?? "" });
  }

  for (const topic of all(".topic")) {
    const bar = topic.querySelector("progress");
    Object.assign(bar, { value: all("[data-state=solved]", topic).length, hidden: false });
    document.querySelector(`[data-tally=${topic.id}]`).textContent = `${bar.value} / ${bar.max}`;
  }

  const [link, why] = suggest(links, progress);
  const card = document.getElementById("suggestion");
  card.href = link.href;
  card.querySelector("[data-why]").textContent = why;
  card.querySelector("[data-title]").textContent = link.querySelector("[data-title]").textContent;
  card.querySelector("[data-topic-title]").textContent = link.closest(".topic").querySelector("h2").textContent;
  document.getElementById("forget").hidden = progress.size === 0;
}

if (document.getElementById("suggestion")) {
  addEventListener("pageshow", showProgress);
  document.querySelector("#forget button").addEventListener("click", () => {
    localStorage.removeItem(progressKey);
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

