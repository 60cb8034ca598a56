// Makes the matrix and the support graph answer to the pointer and the keyboard. Text from the
// specification only ever passes through textContent.
"use strict";

const root = document.documentElement;
const all = (parent, selector) => [...parent.querySelectorAll(selector)];
const STEPS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** Makes one item the group's only tab stop, and marks it as chosen. */
function makeCurrent(items, chosen) {
  for (const item of items) {
    item.tabIndex = item === (chosen ?? items[0]) ? 0 : -1;
    item.removeAttribute("aria-current");
  }
  chosen?.setAttribute("aria-current", "true");
}

/** The panel's content for a cell that has no section of its own. */
function compose(cell) {
  const row = document.getElementById(cell.closest("tr").dataset.row);
  const column = document.getElementById(cell.dataset.column);
  const goal = row.dataset.name + (column.dataset.prime ?? "");
  return [
    element("h3", cell.getAttribute("aria-label")),
    element("pre", `${column.dataset.assume}\nPROVE ${goal}`, "sequent"),
    element("p", cell.dataset.note),
    row.content.cloneNode(true),
    column.content.cloneNode(true),
  ];
}

function setUpMatrix(work) {
  const panel = work.querySelector(".panel");
  const composed = panel.querySelector(".composed");
  const grid = all(work, "tr[data-row]").map((row) => all(row, "button"));
  const cells = grid.flat();
  const open = [...all(work, "button.refuted"), ...all(work, "button.unknown")];
  let current = null;

  function choose(cell) {
    current = cell;
    makeCurrent(cells, cell);
    all(work, "th.current").forEach((heading) => heading.classList.remove("current"));
    const row = cell.closest("tr");
    row.cells[0].classList.add("current");
    if (row.cells.length === work.querySelector("thead tr").cells.length) {
      work.querySelector("thead tr").cells[cell.parentNode.cellIndex].classList.add("current");
    }
    const section = cell.dataset.section ? document.getElementById(cell.dataset.section) : composed;
    if (section === composed) composed.replaceChildren(...compose(cell));
    for (const other of panel.children) other.hidden = other !== section;
    panel.scrollTop = 0;
  }

  function destination(key) {
    const row = grid.findIndex((cells) => cells.includes(current));
    if (key in STEPS) {
      const [down, right] = STEPS[key];
      const line = grid[row + down] ?? grid[row];
      return line[Math.min(Math.max(grid[row].indexOf(current) + right, 0), line.length - 1)];
    }
    if (key === "Home") return grid[row][0];
    if (key === "End") return grid[row].at(-1);
    if (key === "n" || key === "N") return open[(open.indexOf(current) + 1) % open.length];
    return key === "Escape" ? current : undefined;
  }

  work.addEventListener("keydown", (event) => {
    const scrolling = panel.contains(event.target) && !/^(Escape|n|N)$/.test(event.key);
    if (!current || scrolling || event.ctrlKey || event.metaKey || event.altKey) return;
    const cell = destination(event.key);
    if (!cell) return;
    event.preventDefault();
    cell.focus();
  });
  for (const cell of cells) {
    cell.title = cell.getAttribute("aria-label");
    cell.addEventListener("focus", () => cell === current || choose(cell));
    cell.addEventListener("click", () => {
      choose(cell);
      // On a narrow screen the panel lies under the matrix, out of sight.
      const below = panel.offsetLeft <= work.offsetLeft;
      if (below) panel.focus();
    });
  }
  panel.tabIndex = 0;
  makeCurrent(cells, null);
  if (open.length > 0) choose(open[0]);
}

function setUpGraph(graph) {
  const nodes = all(graph, ".node");
  const edges = all(graph, "polyline");
  const caption = graph.querySelector(".chosen");
  const hint = caption.textContent;
  const uses = nodes.map((node) => (node.dataset.uses?.split(" ") ?? []).map(Number));

  /** A negative index chooses nothing. */
  function choose(index) {
    makeCurrent(nodes, nodes[index]);
    const users = nodes.filter((_, user) => uses[user].includes(index));
    nodes.forEach((node, other) => {
      const near = index < 0 || other === index || uses[index].includes(other) || users.includes(node);
      node.classList.toggle("far", !near);
    });
    for (const edge of edges) {
      const near = edge.dataset.ends.split(" ").map(Number).includes(index);
      edge.classList.toggle("near", near);
      edge.classList.toggle("far", index >= 0 && !near);
    }
    const names = users.map((user) => user.dataset.name).join(", ") || "no other conjunct";
    caption.textContent = index < 0 ? hint : `${nodes[index].getAttribute("aria-label")}. It is used by ${names}.`;
  }

  graph.addEventListener("click", (event) => choose(nodes.indexOf(event.target.closest(".node"))));
  graph.addEventListener("keydown", (event) => {
    if (event.key === "Escape") choose(-1);
    if (!(event.key in STEPS) || !nodes.includes(event.target)) return;
    event.preventDefault();
    const [down, right] = STEPS[event.key];
    nodes.at((nodes.indexOf(event.target) + down + right) % nodes.length).focus();
  });
  nodes.forEach((node, index) => node.addEventListener("focus", () => choose(index)));
  makeCurrent(nodes, null);
}

root.classList.add("scripted");
document.getElementById("theme").addEventListener("click", () => {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.style.colorScheme = (root.style.colorScheme || system) === "dark" ? "light" : "dark";
});
all(document, ".work").forEach(setUpMatrix);
all(document, ".graph").forEach(setUpGraph);
