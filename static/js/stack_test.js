// Adds runs to the stack test form, and takes up an offered capture figure. The server does the sums.

function addRun(list, button) {
  const runs = list.querySelectorAll(".run");
  const last = runs[runs.length - 1];
  const run = last.cloneNode(true);
  const originals = last.querySelectorAll("[name]");
  run.querySelectorAll("[name]").forEach((control, at) => {
    control.name = control.name.replace(/^runs-\d+/, `runs-${runs.length}`);
    control.value = control.tagName === "SELECT" ? originals[at].value : "";
  });
  run.querySelector("legend").textContent = `Run ${runs.length + 1}`;
  const figures = run.querySelector(".run-figures");
  figures.id = `run-figures-${runs.length + 1}`;
  figures.replaceChildren();
  last.after(run);
  button.hidden = runs.length + 1 >= list.dataset.runs;
  run.querySelector("input").focus();
}

function stateCapture(form, { line, capture, method }) {
  const list = form.querySelector("[name^=capture_efficiencies-]").closest("[data-rows]");
  const controls = (row) => [...row.querySelectorAll("[name]")];
  const free = [...list.querySelectorAll("[data-row]")].find((row) => {
    const [operation, value] = controls(row);
    return operation.value === line || !(operation.value || value.value);
  });
  const cells = controls(free ?? addRow(list));
  [line, capture, method].forEach((value, at) => (cells[at].value = value));
  cells[1].dispatchEvent(new Event("input", { bubbles: true }));
  cells[1].focus();
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (button?.hasAttribute("data-add-run")) addRun(button.closest("[data-runs]"), button);
  else if (button?.dataset.capture) stateCapture(button.form, button.dataset);
});
