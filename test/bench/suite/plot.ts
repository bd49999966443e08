const [WIDTH, HEIGHT, COLUMNS] = [300, 200, 4];
const INSET = { left: 44, right: 12, top: 26, bottom: 28 };
const COLOURS = { inlay: '#0072b2', potpack: '#d55e00', 'maxrects-packer': '#009e73' };
const FILL_TICKS = [50, 90, 99, 99.9];
const [EARLIEST, MIN_WASTE] = [0.001, 0.01];

const escaped = (text) => text.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Both axes are logarithmic, in time and in waste, since the last tenth of a point is where searches differ. */
function panel({ name, trace, rivals }, index, seconds) {
  const share = (value, from, to) => Math.log(value / from) / Math.log(to / from);
  const x = (time) =>
    (
      INSET.left +
      (WIDTH - INSET.left - INSET.right) *
        share(Math.min(seconds, Math.max(time, EARLIEST)), EARLIEST, seconds)
    ).toFixed(1);
  const y = (fill) =>
    (
      INSET.top +
      (HEIGHT - INSET.top - INSET.bottom) * share(Math.max(100 - fill, MIN_WASTE), MIN_WASTE, 100)
    ).toFixed(1);
  const line = (points, who) =>
    `<path d="M${x(points[0].seconds)} ${y(points[0].fill)}${points.map((point) => `H${x(point.seconds)}V${y(point.fill)}`).join('')}H${x(seconds)}" fill="none" stroke="${COLOURS[who]}" stroke-width="2"/>`;
  const times = [0.001, 0.01, 0.1, 1, 10, 100].filter((time) => time <= seconds);
  return [
    `<g transform="translate(${(index % COLUMNS) * WIDTH} ${30 + Math.floor(index / COLUMNS) * HEIGHT})">`,
    `<text x="${INSET.left}" y="16" font-weight="bold">${escaped(name)}</text>`,
    ...FILL_TICKS.map(
      (fill) =>
        `<path d="M${INSET.left} ${y(fill)}H${x(seconds)}" stroke="#ddd"/><text x="${INSET.left - 4}" y="${y(fill)}" dy="4" text-anchor="end">${fill}%</text>`,
    ),
    ...times.map((time) => `<text x="${x(time)}" y="${HEIGHT - 12}" text-anchor="middle">${time} s</text>`),
    ...Object.entries(rivals).flatMap(([who, result]) => (result ? [line([result], who)] : [])),
    line(trace, 'inlay'),
    '</g>',
  ].join('\n');
}

/** Fill over time, one panel for each job. */
export function plot(results, seconds) {
  const [width, height] = [
    WIDTH * Math.min(COLUMNS, results.length),
    30 + HEIGHT * Math.ceil(results.length / COLUMNS),
  ];
  const legend = Object.entries(COLOURS).map(
    ([who, colour]) => `<tspan dx="12" fill="${colour}">━ ${who}</tspan>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="11">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="32" y="18" font-size="13">${legend.join('')}</text>`,
    ...results.map((result, index) => panel(result, index, seconds)),
    '</svg>\n',
  ].join('\n');
}
