// Refinements only: every page works without this file.
"use strict";

function showProgress(words) {
  const box = Object.assign(document.createElement("div"), { className: "progress card", role: "status" });
  const text = Object.assign(document.createElement("span"), { textContent: words });
  const bar = document.createElement("progress");
  box.append(text, bar);
  document.body.append(box);
  return { box, text, bar };
}

// Shows how far the server has come. Returns what ends that.
function followProgress(words) {
  const { box, text, bar } = showProgress(words);
  const timer = setInterval(async () => {
    const state = await fetch("/imports/progress").then((answer) => answer.json()).catch(() => ({}));
    text.textContent = state.message || text.textContent;
    if (state.percent == null) {
      bar.removeAttribute("value");
    } else {
      bar.value = state.percent / 100;
    }
  }, 700);
  return () => {
    clearInterval(timer);
    box.remove();
  };
}

// A double click sends a form once, and a form whose answer keeps its user waiting says so.
for (const form of document.querySelectorAll("form[method=post]:not([data-progress])")) {
  let sentAt = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - sentAt < 2000) {
      event.preventDefault();
      return;
    }
    sentAt = event.timeStamp;
    const timer = setTimeout(() => document.querySelector(".progress") ?? showProgress("Working…"), 1000);
    addEventListener("pagehide", () => {
      clearTimeout(timer);
      document.querySelector(".progress")?.remove();
    });
  });
}

// A form that takes long says so, and shows how far an import has come.
for (const form of document.querySelectorAll("form[data-progress]")) {
  form.addEventListener("submit", (event) => {
    if (document.querySelector(".progress")) {
      event.preventDefault();
      return;
    }
    addEventListener("pagehide", followProgress(form.dataset.progress));
  });
}

// A long report takes a while to set, and a download shows nothing meanwhile.
for (const link of document.querySelectorAll("a[data-slow]")) {
  link.addEventListener("click", async (event) => {
    event.preventDefault();
    if (document.querySelector(".progress")) {
      return;
    }
    const end = followProgress("Making the PDF…");
    const answer = await fetch(link.href).catch(() => null);
    const name = answer?.headers.get("Content-Disposition")?.match(/"(.*)"/)?.[1];
    if (name) {
      Object.assign(document.createElement("a"), { href: URL.createObjectURL(await answer.blob()), download: name }).click();
    } else {
      location.assign(link.href);
    }
    end();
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
      for (const box of document.getElementsByName(group.dataset.ticks)) {
        box.checked = !box.disabled && !box.closest("[hidden]") && ["all", box.dataset.group].includes(event.target.dataset.tick);
      }
    }
  });
}

// A row that the filter hides loses its tick, so that nothing is set out of sight.
for (const filter of document.querySelectorAll("[data-filter]")) {
  filter.hidden = false;
  filter.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  filter.addEventListener("input", (event) => {
    for (const row of document.getElementById(filter.dataset.filter).querySelectorAll("[data-words]")) {
      row.hidden = !row.dataset.words.toLowerCase().includes(event.target.value.trim().toLowerCase());
      row.querySelector("[type=checkbox]").checked &&= !row.hidden;
    }
  });
}

// Naming a match takes its row, and the preview's choices are kept for a user who leaves the page.
for (const form of document.querySelectorAll("form.preview")) {
  form.addEventListener("input", (event) => {
    if (event.target.name.startsWith("alias.measurand.") && (event.target.checked || event.target.type === "text") && event.target.value) {
      event.target.closest("tr").querySelector("[name=take]").checked = true;
    }
  });
  form.addEventListener("change", () => {
    const body = new FormData(form);
    body.set("action", "keep");
    fetch(form.getAttribute("action"), { method: "POST", body }).catch(() => null);
  });
}

// A sheet with unsaved cells asks before it is left.
let unsaved = Boolean(document.querySelector("form.sheet tr.marked"));
document.querySelector("form.sheet")?.addEventListener("input", (event) => (unsaved ||= event.target.name.includes(".")));
document.querySelector("form.sheet")?.addEventListener("formdata", () => (unsaved = false));
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

// A pasted table goes to its cells at once.
document.getElementById("paste")?.addEventListener("input", (event) => {
  if (event.inputType === "insertFromPaste") {
    event.target.form.submit();
  }
});

// While equations are typed, each of their inputs gets a row, and a row that has only a name goes with it.
function followEquations(rows, addRow) {
  const equations = document.getElementById("equations");
  const follow = async () => {
    const text = equations.value;
    const body = new URLSearchParams({ equations: text, "csrf-token": equations.form.elements["csrf-token"].value });
    const needs = await fetch("/studies/inputs", { method: "POST", body }).then((answer) => answer.json()).catch(() => null);
    if (!needs || text !== equations.value) {
      return;
    }
    document.getElementById("equations-error").textContent = needs.error ?? "";
    if (needs.error) {
      return;
    }
    const unfilled = () => rows().filter((row) => row.slice(1).every((box) => !box.value));
    unfilled().filter(([name]) => !needs.inputs.includes(name.value)).forEach(([name]) => (name.value = ""));
    for (const input of needs.inputs.filter((wanted) => !rows().some(([name]) => name.value.trim() === wanted))) {
      (unfilled().find(([name]) => !name.value) ?? addRow())[0].value = input;
    }
  };
  let timer;
  equations.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(follow, 500);
  });
}

// A table of boxes takes a block from a spreadsheet, and Enter goes from figure to figure.
for (const grid of document.querySelectorAll("table.grid")) {
  const lines = grid.tBodies[0];
  const boxes = (line) => [...line.querySelectorAll("input, select")];
  const count = grid.closest("form").elements.rows ?? {};
  const addLine = () => {
    const line = lines.lastElementChild.cloneNode(true);
    count.value = line.cells[0].textContent = lines.rows.length + 1;
    line.querySelectorAll(".error").forEach((error) => error.remove());
    for (const box of boxes(line)) {
      box.id = box.name = box.name.replace(/\d+$/, count.value);
      box.ariaLabel = box.ariaLabel.replace(/\d+$/, count.value);
      box.removeAttribute("aria-invalid");
      box.value = "";
    }
    return lines.appendChild(line);
  };

  for (const more of document.querySelectorAll(`[data-more="${grid.id}"]`)) {
    more.parentElement.hidden = false;
    more.addEventListener("click", () => boxes(addLine())[0].focus());
  }
  if (grid.id === "table-inputs") {
    followEquations(() => [...lines.rows].map(boxes), () => boxes(addLine()));
  }
  grid.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") {
      return;
    }
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) {
      event.target.form.requestSubmit();
      return;
    }
    const all = boxes(lines);
    const next = all.slice(all.indexOf(event.target) + 1).find((box) => box.inputMode === "decimal" || box.closest(".named, .numbers"));
    (next ?? boxes(addLine())[0]).focus();
  });

  grid.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!/[\t\r\n]/.test(text)) {
      return;
    }
    event.preventDefault();
    // Where runs may be a block's rows or its columns, the server asks which.
    const lengths = text.split(/\r\n|\r|\n/).map((line) => line.split("\t").length);
    if (grid.dataset.twoWays && lengths.length > 1 && Math.max(...lengths) > boxes(lines.rows[0]).length - boxes(event.target.closest("tr")).indexOf(event.target)) {
      const whole = document.getElementById(`load.${grid.dataset.twoWays}`);
      whole.value = text;
      whole.closest("details").open = true;
      document.getElementById(`direction.${grid.dataset.twoWays}`).focus();
      return;
    }
    const start = event.target.closest("tr");
    const column = boxes(start).indexOf(event.target);
    // A last box that takes several numbers takes all the cells that are left.
    const last = boxes(start).at(-1).closest(".numbers") ? boxes(start).length - 1 - column : Infinity;
    const block = text
      .split(/\r\n|\r|\n/)
      .map((line) => line.split("\t"))
      .map((cells) => (cells.length > last ? [...cells.slice(0, last), cells.slice(last).join(" ").trim()] : cells));
    if (block.some((cells) => column + cells.length > boxes(start).length)) {
      event.target.setCustomValidity("The block has more columns than fit from here, so nothing was pasted.");
      event.target.reportValidity();
      setTimeout(() => event.target.setCustomValidity(""), 4000);
      return;
    }
    block.forEach((cells, down) => {
      const line = boxes(lines.rows[start.sectionRowIndex + down] ?? addLine());
      cells.forEach((cell, across) => {
        const box = line[column + across];
        const fits = (option) => [option.value, option.text.toLowerCase()].includes(cell.trim().toLowerCase());
        if (box.options && ![...box.options].some(fits)) {
          box.add(new Option(cell));
        }
        box.value = box.options ? [...box.options].find(fits).value : cell;
      });
    });
  });
}

// A specification shows only the figures of its kind, and any that is filled in.
for (const form of document.querySelectorAll("form.specifications")) {
  const own = { "cv-and-bias": ["cv_max", "bias_max"], "biological-variation": ["cvi", "tier"] };
  const stated = ["percent", "absolute"];
  const show = () => {
    for (const name of [...stated, ...Object.values(own).flat()]) {
      const box = form.elements[name];
      box.closest(".field").hidden = !box.value && !(own[form.elements.kind.value] ?? stated).includes(name);
    }
  };
  form.elements.kind.addEventListener("change", show);
  show();
}

addEventListener("beforeprint", () => document.querySelectorAll("details:has(.steps)").forEach((details) => (details.open = true)));

// The slash leads to the search box, and the arrows through what it suggests.
for (const form of document.querySelectorAll("form.find")) {
  addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.ctrlKey && !event.metaKey && !event.target.closest("input, textarea, select")) {
      event.preventDefault();
      form.elements.find.focus();
    }
  });
  form.addEventListener("keydown", (event) => {
    const stops = [form.elements.find, ...form.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
    } else if (event.key === "Escape") {
      form.querySelector(".suggestions").replaceChildren();
      form.elements.find.focus();
    }
  });
  // Safari gives a link no focus, so the list would close before the click.
  form.querySelector(".suggestions").addEventListener("mousedown", (event) => event.preventDefault());
}

for (const link of document.querySelectorAll("a[data-back]")) {
  link.hidden = history.length < 2;
  link.addEventListener("click", (event) => {
    event.preventDefault();
    history.back();
  });
}
