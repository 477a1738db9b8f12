// Draws each .chart from the JSON inside it:
// {unit, labels: [...], series: [{label, style, data: [number or null, ...]}], fromZero?: false}
const STYLES = {
  good: { type: "bar", backgroundColor: "#3b82c4", stack: "result" },
  bad: { type: "bar", backgroundColor: "#b42323", stack: "result" },
  unsure: { type: "bar", backgroundColor: "#d9a13b", stack: "result" },
  other: { type: "bar", backgroundColor: "#8d98a5", stack: "other" },
  line: { type: "line", borderColor: "#0b5cad", backgroundColor: "#0b5cad", borderWidth: 1.5, pointRadius: 0 },
  limit: { type: "line", borderColor: "#1c2733", borderDash: [6, 4], borderWidth: 2, pointStyle: "line", stepped: "middle" },
};

for (const holder of document.querySelectorAll(".chart")) {
  const { unit, labels, series, fromZero = true } = JSON.parse(holder.querySelector("script").textContent);
  const datasets = series
    .filter(({ data }) => data.some((value) => value !== null))
    .map(({ label, style, data }) => ({ label, data, stack: label, maxBarThickness: 40, ...STYLES[style] }));
  new Chart(holder.querySelector("canvas"), {
    data: { labels, datasets },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: "index", intersect: false },
      scales: {
        x: { stacked: true, grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 16 } },
        y: { beginAtZero: fromZero, grace: "5%", title: { display: true, text: unit } },
      },
      plugins: {
        legend: { position: "bottom", labels: { usePointStyle: true } },
        tooltip: { filter: ({ raw }) => raw !== null },
      },
    },
  });
}
