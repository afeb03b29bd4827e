const byId = id => document.getElementById(id);
const words = game.words;
const isSlip = moment => moment.grade && moment.grade !== "good";
const colourOf = seat => game.colours[seat];
const lastTurn = Math.max(2, game.moments.at(-1).turn, ...game.curves.map(curve => curve.at(-1)?.[0] ?? 0));
const x = turn => 30 + 300 * (turn - 1) / (lastTurn - 1);
const y = chance => 130 - 1.2 * chance;
let listed = [];
let current = game.first;

function add(parent, tag, text = "", className = "") {
  return Object.assign(parent.appendChild(document.createElement(tag)), {textContent: text, className});
}

function draw(tag, attributes, text = "") {
  const shape = byId("chart").appendChild(document.createElementNS(byId("chart").namespaceURI, tag));
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);
  return Object.assign(shape, {textContent: text});
}

function addCard(parent, role, isLost) {
  const card = add(parent, "span", "", `card ${role === "?" ? "" : role} ${isLost ? "lost" : ""}`);
  card.title = card.ariaLabel = (isLost ? words.lost : words.cards)[role];
  card.role = "img";
}

function drawChart() {
  for (const chance of [0, 50, 100]) {
    draw("line", {x1: 30, x2: 330, y1: y(chance), y2: y(chance), stroke: "#4e5058"});
    draw("text", {x: 0, y: y(chance) + 3}, `${chance}%`);
  }
  draw("text", {x: 30, y: 146}, words.firstTurn);
  draw("text", {x: 330, y: 146, "text-anchor": "end"}, lastTurn - 1);
  game.curves.forEach((curve, seat) => {
    const points = curve.map(([turn, chance]) => `${x(turn)},${y(chance)}`).join(" ");
    draw("polyline", {points, stroke: colourOf(seat)});
    const name = add(byId("legend"), "span", game.players[seat]);
    Object.assign(name.style, {borderColor: colourOf(seat), borderBottomStyle: "solid"});
  });
  draw("line", {id: "cursor", y1: y(100), y2: y(0), stroke: "white", "stroke-width": 1.5});
}

function drawTable(moment) {
  byId("table").replaceChildren();
  const head = add(byId("table"), "tr");
  add(add(head, "th"), "small", moment.reserve);
  for (const role of game.roles) {
    const column = add(head, "th");
    addCard(column, role);
    add(add(column, "div"), "small", words.short[role]);
  }
  moment.seats.forEach((player, seat) => {
    const row = add(byId("table"), "tr", "", !player.cards ? "out" : seat === moment.actor ? "acting" : "");
    const name = add(row, "th", game.players[seat], player.side), cards = add(name, "div");
    for (let place = 0; place < player.cards; place++) addCard(cards, (seat === moment.seat && moment.hand[place]) || "?");
    player.lost.forEach(role => addCard(cards, role, true));
    add(cards, "small", player.purse);
    player.holds.forEach((chance, role) => {
      const cell = add(row, "td", player.cards ? chance : "", game.roles[role]);
      cell.classList.toggle("claimed", player.cards > 0 && player.claims.includes(role));
      cell.style.setProperty("--chance", `${player.cards ? chance : 0}%`);
    });
  });
  byId("key").textContent = moment.key;
}

function listMoves() {
  const seat = byId("seat").selectedIndex - 1;
  // Most claims are rightly let go, and those would bury the rest.
  const isWanted = moment => seat < 0 ? !moment.isPass || isSlip(moment) || moment.seat === game.reader : moment.seat === seat;
  listed = [...game.moments.keys()].filter(index => !game.moments[index].grade || isWanted(game.moments[index]));
  byId("moves").replaceChildren();
  for (const index of listed) {
    const moment = game.moments[index], button = add(add(byId("moves"), "li"), "button");
    add(button, "small", moment.heading && moment.turn);
    add(button, "span", moment.move);
    add(button, "span", words.grades[moment.grade], `grade ${moment.grade}`);
    button.id = `move-${index}`;
    button.onclick = () => {
      show(index);
      byId("moment").scrollIntoView({block: "nearest"});
    };
  }
  show(listed.find(index => index >= current));
}

function listCostliest() {
  byId("costliest").hidden = byId("costliest").previousElementSibling.hidden = !game.costliest.length;
  for (const [index, label] of game.costliest) {
    add(add(byId("costliest"), "li"), "button", label).onclick = () => {
      [byId("seat").selectedIndex, current] = [0, index];
      listMoves();
      byId("moment").scrollIntoView({block: "nearest"});
    };
  }
}

function show(index = current) {
  const moment = game.moments[index], button = byId(`move-${index}`), list = byId("moves");
  list.querySelector("[aria-current]")?.removeAttribute("aria-current");
  button.setAttribute("aria-current", "step");
  list.scrollTop = button.offsetTop - list.clientHeight / 2;
  current = index;
  byId("before").textContent = game.moments.findLast((each, at) => at <= index && each.before)?.before ?? "";
  // What came before may be of the last turn, so the turn's number goes with the move.
  byId("told").textContent = `${moment.heading} ${moment.move}`.trim();
  add(byId("told"), "span", words.grades[moment.grade], `grade ${moment.grade}`);
  Object.assign(byId("verdict"), {textContent: moment.verdict, className: moment.grade});
  byId("advice").textContent = moment.advice;
  byId("details").hidden = !moment.advice;
  for (const end of ["x1", "x2"]) byId("cursor").setAttribute(end, x(moment.turn));
  drawTable(moment);
}

function showNextSlip() {
  const slips = listed.filter(index => isSlip(game.moments[index]));
  show(slips.find(index => index > current) ?? slips[0]);
}

const step = by => show(listed[listed.indexOf(current) + by]);
const keys = {
  ArrowLeft: () => step(-1),
  ArrowRight: () => step(1),
  Home: () => show(listed[0]),
  End: () => show(listed.at(-1)),
  s: showNextSlip,
  S: showNextSlip,
};

[words.everyone, ...game.players].forEach(name => add(byId("seat"), "option", name));
byId("seat").onchange = listMoves;
byId("back").onclick = keys.ArrowLeft;
byId("next").onclick = keys.ArrowRight;
byId("slip").onclick = showNextSlip;
byId("chart").onclick = click => {
  const box = byId("chart").getBoundingClientRect(), across = 340 * (click.clientX - box.left) / box.width;
  const distance = index => Math.abs(x(game.moments[index].turn) - across);
  show(listed.reduce((nearest, index) => distance(index) < distance(nearest) ? index : nearest));
};
document.onkeydown = key => {
  if (keys[key.key] && !key.target.matches("select") && !key.ctrlKey && !key.metaKey && !key.altKey) {
    key.preventDefault();
    keys[key.key]();
  }
};
drawChart();
listCostliest();
listMoves();
