// The bar above an entry page: choosing a line or a day goes there at once.
const picker = document.getElementById("picker");

picker.elements.operation.addEventListener("change", () => picker.requestSubmit());
// A date typed by keyboard changes at every digit, so only one picked from the calendar goes at once.
let lastKey = 0;
picker.addEventListener("keydown", () => (lastKey = Date.now()));
picker.elements.date.addEventListener("change", () => {
  if (Date.now() - lastKey > 500) picker.requestSubmit();
});

const printButton = document.getElementById("print");
printButton?.removeAttribute("hidden");
printButton?.addEventListener("click", () => window.print());
