// The daily entry page: moving between amounts, and not losing what is typed.
const form = document.getElementById("entry");
const picker = document.getElementById("picker");

picker.elements.operation.addEventListener("change", () => picker.requestSubmit());
// A date typed by keyboard changes at every digit, so only one picked from the calendar goes at once.
let lastKey = 0;
picker.addEventListener("keydown", () => (lastKey = Date.now()));
picker.elements.date.addEventListener("change", () => {
  if (Date.now() - lastKey > 500) picker.requestSubmit();
});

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

  form.addEventListener("submit", () => (isLeaving = true));
  window.addEventListener("pageshow", () => (isLeaving = false));
  window.addEventListener("beforeunload", (event) => {
    if (!isLeaving && amounts().some((amount) => amount.value)) event.preventDefault();
  });

  // A result for earlier figures must not pass for the current ones.
  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    document.body.addEventListener(failure, () => {
      document.getElementById("preview").textContent = "The running result could not be loaded.";
      document.getElementById("warning").replaceChildren();
    });
  }
}
