// Draws each .chart on a time axis from the JSON inside it; times are in milliseconds:
// {unit, zone, span, ticks: [[time, label]], points: [[time, lowest, mean, highest]],
//  threshold: [[time, value]], limits: [[label, [[time, value]]]], events: [[start, end, index in BANDS]]}
const BANDS = [
  { label: "Excursion", backgroundColor: "rgba(180, 35, 35, 0.25)" },
  { label: "Monitor downtime", backgroundColor: "rgba(217, 161, 59, 0.4)" },
  { label: "Under an operating limit", backgroundColor: "rgba(122, 58, 160, 0.22)" },
];
const LIMIT_COLORS = ["#7a3aa0", "#b42323", "#0f7a6a"];

for (const holder of document.querySelectorAll(".chart")) {
  const { unit, zone, span, ticks, points, threshold, limits, events } = JSON.parse(holder.querySelector("script").textContent);
  const clock = new Intl.DateTimeFormat("en-US", { timeZone: zone, month: "short", day: "numeric", hour: "2-digit", minute: "2-digit", hourCycle: "h23", timeZoneName: "short" });
  const labels = new Map(ticks);
  const column = (rows, at) => rows.map((row) => ({ x: row[0], y: row[at] }));
  const alone = ({ dataIndex: at }) => ((points[at - 1]?.[2] ?? points[at + 1]?.[2] ?? null) === null ? 2 : 0);
  const range = { borderWidth: 0, pointRadius: 0, backgroundColor: "rgba(11, 92, 173, 0.2)" };
  const datasets = [
    { label: "Readings", data: column(points, 2), borderColor: "#0b5cad", backgroundColor: "#0b5cad", borderWidth: 1.5, pointRadius: alone, pointStyle: "circle" },
    { label: "Lowest", data: column(points, 1), ...range },
    { label: "Highest", data: column(points, 3), fill: "-1", ...range },
    ...(threshold.length ? [{ label: "Excursion threshold", data: column(threshold, 1), borderColor: "#1c2733", borderDash: [6, 4], borderWidth: 2, pointRadius: 0, pointStyle: "line" }] : []),
    ...limits.map(([label, steps], at) => ({ label, data: column(steps, 1), borderColor: LIMIT_COLORS[at % LIMIT_COLORS.length], borderWidth: 2.5, pointRadius: 0, pointStyle: "line" })),
    ...BANDS.filter((_, at) => events.some((event) => event[2] === at)).map((band) => ({ ...band, data: [], borderWidth: 0, pointStyle: "rect" })),
  ];
  const bands = {
    id: "bands",
    beforeDatasetsDraw({ ctx, chartArea: area, scales: { x } }) {
      for (const [start, end, band] of events) {
        const left = Math.max(area.left, x.getPixelForValue(start));
        const right = Math.min(area.right, x.getPixelForValue(end));
        ctx.fillStyle = BANDS[band].backgroundColor;
        ctx.fillRect(left, area.top, Math.max(2, right - left), area.height);
      }
    },
  };
  new Chart(holder.querySelector("canvas"), {
    type: "line",
    data: { datasets },
    plugins: [bands],
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: "nearest", axis: "x", intersect: false },
      scales: {
        x: {
          type: "linear",
          min: span[0],
          max: span[1],
          grid: { display: false },
          afterBuildTicks: (axis) => (axis.ticks = ticks.map(([value]) => ({ value }))),
          ticks: { maxRotation: 0, autoSkipPadding: 16, callback: (value) => labels.get(value) },
        },
        y: { grace: "8%", title: { display: true, text: unit } },
      },
      plugins: {
        legend: { position: "bottom", onClick: null, labels: { usePointStyle: true, filter: ({ datasetIndex }) => ![1, 2].includes(datasetIndex) } },
        tooltip: { filter: ({ raw }) => raw.y !== null, callbacks: { title: ([item]) => item && clock.format(item.raw.x) } },
      },
    },
  });
}
