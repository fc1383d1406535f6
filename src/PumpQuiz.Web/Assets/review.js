
// The review of scanned boxes. Enter moves on at once, and the answer is saved behind it.
for (const review of all(".review")) {
  const boxes = all(".box", review);
  const viewer = review.querySelector(".whole-page");
  const isPageKey = event => event.key === "F2" || event.key === "?";
  let unsaved = 0;

  const visit = box => {
    box?.elements.answer.focus({ preventScroll: true });
    box?.elements.answer.select();
    box?.scrollIntoView({ block: "center" });
  };

  const setState = (box, state, note) => {
    box.className = `box ${state}`;
    box.querySelector("[data-note]").textContent = note;
    const left = boxes.filter(each => !each.classList.contains("done")).length;
    all("[data-left]", review).forEach(count => { count.textContent = left; });
    review.querySelector("[data-finished]").hidden = left > 0;
  };

  const showPages = links => {
    const images = links.map(link => Object.assign(new Image(), { src: link.href, alt: link.textContent }));
    viewer.lastElementChild.replaceChildren(...images.length > 0 ? images : ["No page of this student’s has an image."]);
    viewer.showModal();
    viewer.scrollTop = 0;
  };

  review.addEventListener("submit", async event => {
    const box = event.target;
    if (!boxes.includes(box)) {
      return;
    }

    event.preventDefault();
    event.stopPropagation();
    setState(box, "done", "Saving");
    visit([...boxes.slice(boxes.indexOf(box)), ...boxes].find(each => !each.classList.contains("done")));
    unsaved++;
    const isSaved = await send(box, box.getAttribute("action")) && !document.querySelector("#report .bad");
    unsaved--;
    setState(box, isSaved ? "done" : "failed", isSaved ? "Confirmed" : "Not saved: confirm it again");
  });

  review.addEventListener("keydown", event => {
    const box = event.target.closest(".box");
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (viewer.open && isPageKey(event)) {
      viewer.close();
    } else if (box && isPageKey(event)) {
      showPages(all("[data-page]", box));
    } else if (box && step) {
      visit(boxes[boxes.indexOf(box) + step]);
    } else if (!(event.key === "Enter" && event.repeat)) {
      // A held Enter would confirm boxes that nobody has seen.
      return;
    }

    event.preventDefault();
  });

  review.addEventListener("click", event => {
    if (event.target.matches("[data-page]")) {
      event.preventDefault();
      showPages([event.target]);
    }
  });

  addEventListener("beforeunload", event => unsaved > 0 && event.preventDefault());
  if (!document.querySelector("#report .notice")) {
    boxes[0].elements.answer.focus();
    boxes[0].elements.answer.select();
  }
}

// While an upload is being read the page reloads itself, unless somebody is reviewing.
for (const notice of all("[data-reading]")) {
  const timer = setTimeout(() => location.assign(notice.querySelector("a").href), 3000);
  addEventListener("keydown", () => clearTimeout(timer));
}
