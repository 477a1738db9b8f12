// Follows a long import, and shows its page again when it is done.
const bar = document.getElementById("progress");

async function follow() {
  const job = await fetch(bar.dataset.source)
    .then((response) => (response.redirected || response.status === 404 ? {} : response.json()))
    .catch(() => null); // the network may come back
  if (job && !job.running) return location.replace(location.pathname);
  if (job) {
    const count = `: ${job.done.toLocaleString("en")} of ${job.total.toLocaleString("en")}`;
    bar.labels[0].textContent = job.doing + (job.total ? count : "…");
    if (job.total) Object.assign(bar, { max: job.total, value: job.done });
    else bar.removeAttribute("value");
  }
  setTimeout(follow, 700);
}

follow();
