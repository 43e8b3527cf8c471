// The manual's search. A mnemonic or an opcode shows its own entries; other words show all that mention every one.
const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const found = /** @type {HTMLElement} */ (document.getElementById("found"));

/** @param {string} selector */
function all(selector) {
  return /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
}

const items = all(".item").map((element) => {
  const about = element.closest(".mnemonic")?.querySelector(".about");
  const parts = [about, ...element.querySelectorAll("header, p, pre, th, td")];
  return {
    element,
    names: (element.dataset.names ?? "").toLowerCase().split(" "),
    text: parts.map((part) => part?.textContent?.toLowerCase()).join(" "),
  };
});

function filter() {
  const query = search.value.trim().toLowerCase();
  const words = query.split(/\s+/);
  const named = items.filter((item) => query !== "" && item.names.includes(query));
  const shown = new Set(named.length > 0 ? named : items.filter((item) => words.every((w) => item.text.includes(w))));
  for (const item of items) {
    item.element.hidden = !shown.has(item);
  }
  for (const group of all(".chapter, .mnemonic")) {
    group.hidden = query !== "" && group.querySelector(".item:not([hidden])") === null;
  }
  const count = shown.size === 1 ? "1 entry matches" : `${shown.size || "No"} entries match`;
  found.textContent = query === "" ? "" : `${count} “${search.value.trim()}”.`;
}

function clear() {
  search.value = "";
  filter();
}

search.hidden = false;
search.addEventListener("input", () => {
  filter();
  window.scrollTo(0, 0);
});
for (const link of all("nav a")) {
  link.addEventListener("click", clear);
}
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    clear();
  } else if (event.key === "/" && document.activeElement !== search) {
    event.preventDefault();
    search.select();
    search.focus();
  }
});
