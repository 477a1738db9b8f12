// The daily entry page: moving between amounts, and not losing what is typed.
const form = document.getElementById("entry");

if (form) {
  let isLeaving = false;
  const amounts = () => [...form.querySelectorAll(".amount")];

  form.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const place = amounts().indexOf(event.target);
    if (step && place >= 0) {
      event.preventDefault();
      amounts()[place + step]?.focus();
    }
  });

  // The questions were about the amounts as they stood. Saving asks again if need be.
  form.addEventListener("input", () => {
    document.getElementById("questions")?.remove();
    form.querySelector(".btn-primary").textContent = "Save";
  });

  // There is always one empty row for another material.
  form.addEventListener("change", ({ target }) => {
    const choosers = [...form.querySelectorAll("select.what")];
    if (target === choosers.at(-1) && target.value) addRow(target.closest("[data-rows]"));
  });

  // Units are skipped by Tab until the options are opened.
  form.querySelector("[data-toggles]").addEventListener("click", () => {
    for (const unit of form.querySelectorAll(".unit")) unit.removeAttribute("tabindex");
  });

  // Each check is saved by itself, so saving the amounts must not leave a typed one behind.
  const unsavedCheck = () => document.querySelector(".check-row [name=note]") ?? [...document.querySelectorAll(".check-row [name=value]")].find((each) => each.value);
  form.addEventListener("submit", (event) => {
    const field = unsavedCheck();
    if (!field || field.dataset.pointedOut) return (isLeaving = true);
    event.preventDefault();
    field.dataset.pointedOut = "yes";
    field.form.querySelector(".field-error").textContent = "Nothing is saved yet. Record this check, then save the amounts.";
    field.closest("details")?.setAttribute("open", "");
    field.focus();
  });
  window.addEventListener("pageshow", () => (isLeaving = false));
  window.addEventListener("beforeunload", (event) => {
    if (!isLeaving && (unsavedCheck() || amounts().some((amount) => amount.value))) event.preventDefault();
  });

  // A result for earlier figures must not pass for the current ones.
  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    document.body.addEventListener(failure, ({ target }) => {
      if (target.matches(".check-row")) {
        const message = target.querySelector(".field-error");
        if (message) message.textContent = "This was not saved. Try again.";
        return;
      }
      document.getElementById("preview").textContent = "The running result could not be loaded.";
      document.getElementById("warning").replaceChildren();
    });
  }
}
