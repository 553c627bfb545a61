// Refinements only: every page works without this file.
"use strict";

// A form that takes long says so, and shows how far an import has come.
for (const form of document.querySelectorAll("form[data-progress]")) {
  form.addEventListener("submit", (event) => {
    if (document.querySelector(".progress")) {
      event.preventDefault();
      return;
    }
    const box = Object.assign(document.createElement("div"), { className: "progress card", role: "status" });
    const text = Object.assign(document.createElement("span"), { textContent: form.dataset.progress });
    const bar = document.createElement("progress");
    box.append(text, bar);
    document.body.append(box);
    const timer = setInterval(async () => {
      const state = await fetch("/imports/progress").then((answer) => answer.json()).catch(() => ({}));
      text.textContent = state.message || text.textContent;
      if (state.percent == null) {
        bar.removeAttribute("value");
      } else {
        bar.value = state.percent / 100;
      }
    }, 700);
    addEventListener("pagehide", () => {
      clearInterval(timer);
      box.remove();
    });
  });
}

for (const zone of document.querySelectorAll(".drop")) {
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.control.files = event.dataTransfer.files;
    zone.control.form.requestSubmit();
  });
}

for (const group of document.querySelectorAll("[data-ticks]")) {
  group.hidden = false;
  group.addEventListener("click", (event) => {
    if (event.target.dataset.tick) {
      document.getElementsByName(group.dataset.ticks).forEach((box) => (box.checked = event.target.dataset.tick === "all"));
    }
  });
}

for (const box of document.querySelectorAll("textarea[autofocus]")) {
  box.setSelectionRange(box.value.length, box.value.length);
}

addEventListener("beforeprint", () => document.querySelectorAll("details:has(.steps)").forEach((details) => (details.open = true)));
