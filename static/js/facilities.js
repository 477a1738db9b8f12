// The rows' later cells arrive one by one. Once all have, the rows are put in order again, unless
// the user has begun to work in the table.
document.addEventListener("htmx:afterSettle", () => {
  const body = document.querySelector(".facilities tbody");
  if (body.querySelector("[hx-get]") || body.matches(":hover, :focus-within")) return;
  const figure = (row, name) => +(row.querySelector(`[data-${name}]`)?.dataset[name] ?? 0);
  const urgency = (row) => Math.max(row.dataset.urgency, figure(row, "urgency"));
  const byNeed = (a, b) => urgency(b) - urgency(a) || figure(b, "share") - figure(a, "share");
  body.append(...[...body.rows].sort(byNeed));
});
