// The steps of a launch from a learning platform.

document.querySelector("form[data-forward]")?.submit();
all("input[data-select]").forEach(box => box.addEventListener("focus", () => box.select()));
document.querySelector("[data-close-registration]")?.addEventListener("click", () =>
  (opener ?? parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*"));

// Where cookies are blocked, a frame of the platform's own keeps the launch's secret. Resolves to its reply, or to null for none.
function askPlatformStorage({ storageFrame, origin, key }, subject, value) {
  return new Promise(resolve => {
    const id = crypto.randomUUID();
    addEventListener("message", ({ origin: from, data }) => {
      if (from === origin && data?.message_id === id && data.subject === `${subject}.response`) {
        resolve(data.error ? null : data);
      }
    });
    setTimeout(resolve, 5000, null);
    try {
      const target = storageFrame === "_parent" ? parent : parent.frames[storageFrame];
      target.postMessage({ subject, message_id: id, key, value }, origin);
    } catch {
      resolve(null);
    }
  });
}

for (const step of all("div[data-storage-frame]")) {
  askPlatformStorage(step.dataset, "lti.put_data", step.dataset.secret).then(reply =>
    reply ? location.replace(step.dataset.next) : document.getElementById("new-window").removeAttribute("hidden"));
}

for (const form of all("form[data-storage-frame]")) {
  askPlatformStorage(form.dataset, "lti.get_data").then(reply => {
    form.elements.secret.value = reply?.value ?? "";
    form.submit();
  });
}
