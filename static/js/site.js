// Small behaviours that any page asks for with data attributes. No arithmetic is done here.

// data-when="name" data-values="a b": shown, and sent, only while that field has one of the values.
function showWhatApplies(form) {
  for (const part of form.querySelectorAll("[data-when]")) {
    const value = new FormData(form).get(part.dataset.when);
    part.hidden = !part.dataset.values.split(" ").includes(value);
    for (const control of part.querySelectorAll("input, select, textarea")) {
      control.disabled = part.hidden;
    }
  }
}

// A copy of the last data-row in data-rows, with the next number in its fields' names.
function addRow(list) {
  const last = [...list.querySelectorAll("[data-row]")].at(-1);
  const row = last.cloneNode(true);
  row.querySelector(".field-error")?.remove();
  for (const control of row.querySelectorAll("[name]")) {
    control.name = control.name.replace(/-(\d+)-(?=[^-]+$)/, (_, number) => `-${+number + 1}-`);
    control.removeAttribute("autofocus");
    if (control.tagName === "INPUT") control.value = "";
  }
  last.after(row);
  return row;
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (button?.dataset.toggles) {
    const isOpen = document.getElementById(button.dataset.toggles).classList.toggle("is-open");
    button.setAttribute("aria-expanded", isOpen);
  } else if (button?.dataset.copies) {
    const field = document.getElementById(button.dataset.copies);
    field.select();
    navigator.clipboard?.writeText(field.value).then(() => (button.textContent = "Copied"));
  } else if (button?.hasAttribute("data-add-row")) {
    addRow(button.closest("[data-rows]")).querySelector("input, select").focus();
  }
});

document.addEventListener("change", ({ target }) => target.form && showWhatApplies(target.form));
for (const form of document.forms) showWhatApplies(form);
document.querySelector("main [aria-invalid='true']")?.focus();
