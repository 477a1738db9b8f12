// The grid of a week or a month: moving between cells, pasting, and not losing what is typed.
const form = document.getElementById("grid");
const table = form.querySelector(".entry-grid");
const save = document.getElementById("save");
const outcome = document.getElementById("outcome");
const cells = () => [...table.querySelectorAll(".cell")];
const textOf = (cell) => (cell.type !== "checkbox" || cell.checked ? cell.value.trim() : "");
const isChanged = (cell) => textOf(cell) !== cell.dataset.saved;
const column = (cell) => cell.closest("td").cellIndex;
document.getElementById("keys").hidden = false;

// The next box in a direction, past any cell that has none. Enter runs on into the next day.
function neighbour(cell, key, backwards) {
  let line = cells();
  if (key === "Enter") line = line.filter(isOnEntersWay(cell)).sort((a, b) => column(a) - column(b));
  else if (key === "ArrowUp" || key === "ArrowDown") line = line.filter((each) => column(each) === column(cell));
  else line = line.filter((each) => each.closest("tr") === cell.closest("tr"));
  return line[line.indexOf(cell) + (backwards ? -1 : 1)];
}

const isOnEntersWay = (from) => (cell) =>
  cell === from || (cell.type === "text" && cell.closest("tr").querySelector("select")?.value !== "");

table.addEventListener("keydown", (event) => {
  const { key, target: cell } = event;
  if (!cell.matches(".cell") || event.altKey) return;
  if (key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    // Questions are answered with the button, never by a repeated key.
    return document.getElementById("questions") ? save.focus() : form.requestSubmit(save);
  }
  if (key !== "Enter" && (!key.startsWith("Arrow") || event.shiftKey)) return;
  // Left and right first move through a figure that is being edited.
  if (cell.type === "text" && key === "ArrowLeft" && cell.selectionStart > 0) return;
  if (cell.type === "text" && key === "ArrowRight" && cell.selectionEnd < cell.value.length) return;
  event.preventDefault();
  const next = neighbour(cell, key, event.shiftKey || key === "ArrowUp" || key === "ArrowLeft");
  next?.focus();
  next?.select();
  next?.scrollIntoView({ block: "nearest", inline: "nearest" });
});

// A block of cells is placed by the server, as it is without JavaScript.
table.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (!event.target.matches(".cell") || !/[\t\n]/.test(text.replace(/\r?\n$/, ""))) return;
  event.preventDefault();
  form.elements.paste.value = text;
  form.elements.paste_at.value = event.target.name;
  form.requestSubmit(document.getElementById("fill"));
});

// The questions were about the cells as they stood. Saving asks again if need be.
table.addEventListener("input", ({ target }) => {
  if (target.matches(".cell")) target.classList.toggle("changed", isChanged(target));
  document.getElementById("questions")?.remove();
  form.elements.answered.value = "";
  save.textContent = "Save";
});

// There is always one empty row for another material.
const emptyRow = table.querySelector("[data-rows] > :last-child").cloneNode(true);
table.addEventListener("change", ({ target }) => {
  const rows = table.querySelector("[data-rows]");
  if (target !== rows.lastElementChild.querySelector("select") || !target.value) return;
  const row = emptyRow.cloneNode(true);
  for (const control of row.querySelectorAll("[name]")) {
    control.name = control.name.replace(/^row-\d+/, `row-${rows.children.length}`);
  }
  rows.append(row);
});

outcome.addEventListener("htmx:afterSwap", () => {
  for (const cell of cells()) {
    const error = document.getElementById(`${cell.name}-error`);
    cell.setAttribute("aria-invalid", Boolean(error));
    if (error) cell.setAttribute("aria-describedby", error.id);
    else cell.removeAttribute("aria-describedby");
  }
});

// A result for earlier figures must not pass for the current ones.
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  outcome.addEventListener(failure, () => {
    outcome.textContent = "The running results could not be loaded.";
    document.getElementById("days").replaceChildren();
  });
}

let isLeaving = false;
form.addEventListener("submit", () => (isLeaving = true));
window.addEventListener("pageshow", () => (isLeaving = false));
window.addEventListener("beforeunload", (event) => {
  if (!isLeaving && cells().some(isChanged)) event.preventDefault();
});
