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
  const next = (name) => name.replace(/-(\d+)-(?=[^-]+$)/, (_, number) => `-${+number + 1}-`);
  for (const part of row.querySelectorAll("[data-when]")) part.dataset.when = next(part.dataset.when);
  for (const control of row.querySelectorAll("[name]")) {
    control.name = next(control.name);
    control.removeAttribute("autofocus");
    if (control.tagName === "INPUT") control.value = "";
  }
  last.after(row);
  return row;
}

// Browsers offer navigator.clipboard only over HTTPS, and a plant's own network often has none.
async function copy(field, button) {
  field.select();
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(field.value);
  } catch {
    isCopied = document.execCommand("copy");
  }
  button.textContent = isCopied ? "Copied" : "Selected: copy it yourself";
}

// Signing in again, in another tab, replaces the token that this page's forms were given.
function renewTokens() {
  const token = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1];
  if (!token) return;
  for (const field of document.getElementsByName("csrfmiddlewaretoken")) field.value = token;
}
document.addEventListener("submit", renewTokens);
document.addEventListener("htmx:confirm", renewTokens);

// A preview is the first to learn that the session has ended, while what was typed is still here.
document.addEventListener("htmx:responseError", ({ detail: { xhr, target } }) => {
  const address = xhr.getResponseHeader("X-Sign-In");
  if (!address) return;
  const note = Object.assign(document.createElement("div"), { className: "note note-warning" });
  const link = Object.assign(document.createElement("a"), { href: address, target: "_blank" });
  link.textContent = "Sign in again in a new tab";
  note.append("You have been signed out. ", link, ", then come back here and save what you typed.");
  target.replaceChildren(note);
});

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (button?.dataset.toggles) {
    const isOpen = document.getElementById(button.dataset.toggles).classList.toggle("is-open");
    button.setAttribute("aria-expanded", isOpen);
  } else if (button?.dataset.copies) {
    copy(document.getElementById(button.dataset.copies), button);
  } else if (button?.hasAttribute("data-add-row")) {
    addRow(button.closest("[data-rows]")).querySelector("input, select").focus();
  }
});

document.addEventListener("change", ({ target }) => target.form && showWhatApplies(target.form));
for (const form of document.forms) showWhatApplies(form);
document.querySelector("main [aria-invalid='true']")?.focus();
