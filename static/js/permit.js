// The form for a limit. data-fills holds the figures that the server offered, by field name.
const trial = document.getElementById("trial");

trial.addEventListener("click", ({ target }) => {
  if (!target.dataset.fills) return;
  const { elements } = target.form;
  for (const [name, value] of Object.entries(JSON.parse(target.dataset.fills))) {
    elements[name].value = value;
  }
  for (const type of ["change", "input"]) {
    elements.limit.dispatchEvent(new Event(type, { bubbles: true }));
  }
  elements.limit.focus();
});

// An answer for earlier figures must not pass for the current ones.
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  trial.addEventListener(failure, () => (trial.textContent = "The limit could not be tried."));
}
